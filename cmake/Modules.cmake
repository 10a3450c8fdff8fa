# A module is a static library that can include only its own headers and those of the modules it
# links: its include directory holds nothing but a link to its sources.
function(hirz_module name directory)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${directory}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(view ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${directory} ${view}/${name} SYMBOLIC)
  add_library(hirz_${name} STATIC ${sources})
  target_include_directories(hirz_${name} PUBLIC ${view})
  target_link_libraries(hirz_${name} PUBLIC ${ARGN})
  # A static library needs only the headers of those that it links, so all can be compiled at once.
  set_target_properties(hirz_${name} PROPERTIES OPTIMIZE_DEPENDENCIES ON)
endfunction()

# The first is for code without inner loops, and the second for code that only hands work on.
set(hirz_light_optimisation $<$<CONFIG:Release>:-O1>)
set(hirz_least_optimisation $<$<CONFIG:Release>:-Og>)

function(hirz_optimise options)
  foreach(name ${ARGN})
    target_compile_options(hirz_${name} PRIVATE ${options})
  endforeach()
endfunction()

# Compiles these folders of a module apart from the rest, and lightly.
function(hirz_optimise_folders_lightly name)
  get_target_property(others hirz_${name} SOURCES)
  set(light ${others})
  list(JOIN ARGN | folders)
  list(FILTER light INCLUDE REGEX "/src/${name}/(${folders})/")
  list(REMOVE_ITEM others ${light})
  add_library(hirz_${name}_light OBJECT ${light})
  target_include_directories(hirz_${name}_light PRIVATE $<TARGET_PROPERTY:hirz_${name},INCLUDE_DIRECTORIES>)
  get_target_property(libraries hirz_${name} LINK_LIBRARIES)
  target_link_libraries(hirz_${name}_light PRIVATE ${libraries})
  target_compile_options(hirz_${name}_light PRIVATE ${hirz_light_optimisation})
  set_target_properties(hirz_${name}_light PROPERTIES OPTIMIZE_DEPENDENCIES ON)
  set_target_properties(hirz_${name} PROPERTIES SOURCES "${others};$<TARGET_OBJECTS:hirz_${name}_light>")
endfunction()

# Fails the build if the module uses any module but the named ones, by whatever route: all of its
# code must link into a program that has nothing else.
function(hirz_require_independence name)
  set(main ${PROJECT_BINARY_DIR}/${name}_alone.cpp)
  file(CONFIGURE OUTPUT ${main} CONTENT "int main() { return 0; }\n")
  add_executable(${name}_alone ${main} $<TARGET_OBJECTS:hirz_${name}>)
  list(TRANSFORM ARGN PREPEND hirz_)
  target_link_libraries(${name}_alone PRIVATE ${ARGN} flint highway)

  # Inline code would pass the linker, so includes are checked too.
  file(GLOB_RECURSE files CONFIGURE_DEPENDS src/${name}/*)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  string(REPLACE ";" "|" allowed "${name};${ARGN}")
  string(REPLACE "hirz_" "" allowed "${allowed}")
  foreach(file ${files})
    file(STRINGS ${file} includes REGEX "#[ \t]*include[ \t]*(\"|.*\\.\\.)")
    list(FILTER includes EXCLUDE REGEX "\"(${allowed})/[a-z0-9_/]+\\.hpp\"")
    if(includes)
      message(FATAL_ERROR "${file} must not use the prover's code: ${includes}")
    endif()
  endforeach()
endfunction()

# Gives the module a header in which each file of the directory is a constant: page.html is page_html.
function(hirz_embed name directory header)
  file(GLOB files CONFIGURE_DEPENDS ${directory}/*)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  set(constants "")
  foreach(file ${files})
    get_filename_component(constant ${file} NAME)
    string(MAKE_C_IDENTIFIER ${constant} constant)
    file(READ ${file} text)
    string(APPEND constants "inline constexpr std::string_view ${constant} = R\"embedded(${text})embedded\";\n")
  endforeach()
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/${name}/${header} @ONLY
       CONTENT "#pragma once\n#include <string_view>\nnamespace hirz::embedded {\n@constants@}\n")
endfunction()

# Defines MACRO as the digest of the Coq files that LIST names, as formal/driver/library.py takes it.
function(hirz_digest_of_sources name macro list)
  file(STRINGS formal/${list} names)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS formal/${list})
  set(lines "")
  foreach(file ${names})
    file(SHA256 ${PROJECT_SOURCE_DIR}/formal/${file}.v hash)
    string(APPEND lines "${hash}  ${file}.v\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS formal/${file}.v)
  endforeach()
  string(SHA256 digest "${lines}")
  target_compile_definitions(hirz_${name} PRIVATE ${macro}="${digest}")
endfunction()
