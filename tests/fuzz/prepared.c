/* A prepared file, however damaged. One that opens must be fit to route on. */
#include <sys/mman.h>
#include <unistd.h>

#include "api/maps/prepared.h"
#include "solver/roads/table.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    int file = memfd_create("prepared", 0);
    Prepared prepared;
    if (write(file, data, size) == (ssize_t)size && prepared_open(&prepared, file, 1)) {
        Snap snaps[] = {snapping_find(&prepared.map, prepared.map.frame.least),
                        snapping_find(&prepared.map, prepared.map.frame.most)};
        int32_t seconds[4], metres[4];
        road_table_compute(&prepared.map, &(TableQuery){snaps, snaps, 2, 2, 1, seconds, metres, 2}, 1, &(Control){0});
        prepared_close(&prepared);
    }
    close(file);
    return 0;
}
