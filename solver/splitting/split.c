#include "solver/splitting/split.h"

#include "solver/model/travel.h"

Cost split_link_between(const Split *split, int one, int other) {
    Cost there = travel_seconds(split->problem, split->sites[one], split->sites[other]);
    return there + (split->problem->travel.asymmetric
                        ? travel_seconds(split->problem, split->sites[other], split->sites[one])
                        : there);
}

static Share changed(const Split *split, Share share, int index, int site, int sign) {
    return (Share){share.count + sign, share.pair_sum + sign * *split_link(split, site, index),
                   share.service + sign * split->problem->places[split->sites[site]].service_s};
}

void split_move(Split *split, int site, int share) {
    int left = split->share_of[site];
    if (left != UNSHARED)
        split->shares[left] = changed(split, split->shares[left], left, site, -1);
    split->shares[share] = changed(split, split->shares[share], share, site, 1);
    split->share_of[site] = share;
    for (int other = 0; other < split->site_count; other++) {
        Cost link = other != site ? split_link_between(split, site, other) : 0;
        *split_link(split, other, share) += link;
        if (left != UNSHARED)
            *split_link(split, other, left) -= link;
    }
}

double split_length_after(const Split *split, int share, int leaving, int joining) {
    Share after = split->shares[share];
    if (leaving != UNSHARED)
        after = changed(split, after, share, leaving, -1);
    if (joining != UNSHARED)
        after = changed(split, after, share, joining, 1);
    if (leaving != UNSHARED && joining != UNSHARED)
        after.pair_sum -= split_link_between(split, leaving, joining);
    return share_length(after);
}
