# The targets are ordinary code, so that any compiler can replay their findings. Only tools/fuzz links libFuzzer.
add_library(fuzz_targets STATIC targets.c uses.c ../../src/cli/phase_config.c ../../src/cli/phase_runs.c)
target_link_libraries(fuzz_targets PUBLIC ui base_support)
add_dependencies(fuzz_targets resources)

add_executable(fuzz_findings test_findings.c)
target_link_libraries(fuzz_findings PRIVATE fuzz_targets)
add_test(NAME fuzz_findings COMMAND fuzz_findings)
set_tests_properties(fuzz_findings PROPERTIES TIMEOUT 300)

add_library(fuzz_driver OBJECT fuzzer.c mutation.c)
target_link_libraries(fuzz_driver PUBLIC fuzz_targets)
if(CMAKE_C_FLAGS MATCHES "fuzzer-no-link")
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzz_driver)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
