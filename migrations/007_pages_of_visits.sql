-- A page of visits reads an index in its own order, whatever its filter. As with reports_by_date, each index has a
-- collation that keeps it to the statements which name that.
CREATE INDEX reports_by_sampler ON reports (area COLLATE "POSIX", sampler, date, place);
CREATE INDEX withdrawals_by_date ON report_revisions (area COLLATE "C", date, place) WHERE is_withdrawal;
CREATE INDEX withdrawals_by_sampler ON report_revisions (area COLLATE "POSIX", sampler, date, place)
WHERE is_withdrawal;
CREATE INDEX report_revisions_by_position ON report_revisions (position);
