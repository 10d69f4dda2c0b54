/* A problem in JSON, TSPLIB's format or Cordeau's. */
#include "api/benchmarks/benchmarks.h"
#include "api/problem/problem_reader.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
    g_auto(Errors) errors = {0};
    g_auto(Document) document = {0};
    g_autoptr(Input) input = document_parse_file(&document, bytes, &errors)
                                 ? input_read(&document, field_root(document.root, &errors))
                                 : NULL;
    g_assert((input == NULL) == (errors.count > 0));
    return 0;
}
