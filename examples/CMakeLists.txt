add_executable(factor factor.c)
target_link_libraries(factor chert)

# add_example_test(NAME PATTERN ARGUMENT...) passes when the output matches.
function(add_example_test name pattern)
  add_test(NAME example/${name} COMMAND factor ${ARGN})
  set_tests_properties(example/${name} PROPERTIES PASS_REGULAR_EXPRESSION ${pattern})
endfunction()

file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/square.txt "-2*long_name^2 - 4*long_name*x1\n  - 2*x1^2\n")
add_example_test(built_in "factors: 5,")
add_example_test(argument "\\(x\\^2-3\\*y\\).*\\(x\\^4\\+3\\*x\\^2\\*y\\+9\\*y\\^2\\)" "x^6-27*y^3")
add_example_test(file "-2\n\\* \\(long_name\\+x1\\)\\^2" --file square.txt)
add_example_test(malformed "Cannot read the polynomial: .*column 5" "x^2+*y")
add_example_test(scripts "\\(α-β₁\\).*variables: 2," "α**2 − β₁^2;")
add_example_test(superscript "unknown name `x²`" "x²+x")
add_test(NAME example/files_and_signals COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test-factor $<TARGET_FILE:factor>)
add_test(NAME example/malformed_fails COMMAND factor "x^2+*y")
set_tests_properties(example/malformed_fails PROPERTIES WILL_FAIL ON)

# add_example(NAME PATTERN) builds NAME.c, and passes when its output matches.
function(add_example name pattern)
  add_executable(${name}_example ${name}.c)
  target_link_libraries(${name}_example chert)
  add_test(NAME example/${name} COMMAND ${name}_example)
  set_tests_properties(example/${name} PROPERTIES PASS_REGULAR_EXPRESSION ${pattern})
endfunction()

add_example(absolute "for each root of z\\^4.z\\^3\\+z\\^2.z\\+1")
add_example(algebraic "^.z. / .t\\^2. . .x.t[-+]y.z. . .x.t[-+]y.z.\n$")
add_example(eliminate "^x\\^2-y\\^2\\*z = 0\n$")
add_example(interpolate "35 terms from")
