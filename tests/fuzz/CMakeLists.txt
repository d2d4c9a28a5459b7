# Replays the samples and the fuzzers' findings as an ordinary test. tests/fuzz/run builds the fuzzer itself, with clang.
add_executable(test_fuzz replay_test.cpp targets.cpp)
target_link_libraries(test_fuzz PRIVATE test_support core GTest::gtest_main)
target_precompile_headers(test_fuzz REUSE_FROM test_support)
add_test(NAME test_fuzz COMMAND test_fuzz --gtest_brief=1)
add_dependencies(tests test_fuzz)
