cmake_minimum_required(VERSION 3.25)
project(roundsman VERSION 0.2.0 LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(ROUNDSMAN_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
option(ROUNDSMAN_TESTS "Build the unit tests" OFF)

set(CMAKE_C_STANDARD 17)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE ROUNDSMAN_VERSION="${PROJECT_VERSION}")
# Fused multiply-adds would round travel times differently from one processor to the next.
add_compile_options(-Wall -Wextra -ffp-contract=off -fno-math-errno -fno-trapping-math)
if(ROUNDSMAN_SANITIZE)
  add_compile_options(-fsanitize=${ROUNDSMAN_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${ROUNDSMAN_SANITIZE})
endif()
include_directories(${CMAKE_SOURCE_DIR})
# Make, unlike Ninja, does not create the folder of a command's output.
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/generated)
include_directories(SYSTEM ${CMAKE_BINARY_DIR}/generated)

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0>=2.68)
pkg_check_modules(API_LIBRARIES REQUIRED IMPORTED_TARGET
                  jansson expat freexl libical libxxhash libzip proj xlsxwriter zlib)
find_library(CSV_LIBRARY csv REQUIRED)
find_path(LEAFLET leaflet.min.js PATHS /usr/share/javascript/leaflet REQUIRED)
pkg_check_modules(DB_LIBRARIES REQUIRED IMPORTED_TARGET libpq)
pkg_check_modules(SERVER_LIBRARIES REQUIRED IMPORTED_TARGET libcurl libmicrohttpd libsodium libuv>=1.44 libzstd zlib)
# The system's Python comes first, as that is the one with python3-yaml.
find_program(PYTHON python3 HINTS /usr/bin REQUIRED)

# Compiles files into `target`, as the array EMBEDDED_<NAME> in embedded_<name>.h.
# A file under the folder given after BASE is named by its path from there, and any other by its last part.
function(embed target name)
  cmake_parse_arguments(PARSE_ARGV 2 given "" BASE "")
  set(files ${given_UNPARSED_ARGUMENTS})
  string(TOUPPER "EMBEDDED_${name}" array)
  set(header ${CMAKE_BINARY_DIR}/generated/embedded_${name}.h)
  add_custom_command(
    OUTPUT ${header}
    COMMAND ${CMAKE_COMMAND} -DNAME=${array} "-DFILES=${files}" -DBASE=${given_BASE} -DOUTPUT=${header}
            -P ${CMAKE_SOURCE_DIR}/deploy/embed.cmake
    DEPENDS ${files} deploy/embed.cmake
    VERBATIM)
  target_sources(${target} PRIVATE ${header})
endfunction()

foreach(part solver records api db server)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${part}/*.c)
  list(FILTER sources EXCLUDE REGEX "/server/main\\.c$")
  add_library(${part} STATIC ${sources})
  target_compile_options(${part} PRIVATE -Wconversion -Wshadow)
endforeach()
target_link_libraries(solver PUBLIC m Threads::Threads)
target_link_libraries(records PUBLIC solver PkgConfig::GLIB)
target_link_libraries(api PUBLIC records PkgConfig::API_LIBRARIES ${CSV_LIBRARY})
target_link_libraries(db PUBLIC records PRIVATE PkgConfig::DB_LIBRARIES)
target_link_libraries(server PUBLIC api db PkgConfig::SERVER_LIBRARIES)

embed(api land ${CMAKE_SOURCE_DIR}/api/lists/import/land.txt)
file(GLOB migrations CONFIGURE_DEPENDS migrations/*.sql)
embed(db migrations ${migrations})
file(GLOB statements CONFIGURE_DEPENDS db/*.sql)
foreach(source IN LISTS statements)
  get_filename_component(name ${source} NAME_WE)
  set(header ${CMAKE_BINARY_DIR}/generated/sql_${name}.h)
  add_custom_command(
    OUTPUT ${header}
    COMMAND ${PYTHON} ${CMAKE_SOURCE_DIR}/deploy/embed_sql.py ${source} ${header}
    DEPENDS ${source} deploy/embed_sql.py
    VERBATIM)
  target_sources(db PRIVATE ${header})
endforeach()
add_custom_command(
  OUTPUT openapi.json
  COMMAND ${PYTHON} -c
          "import json, sys, yaml; json.dump(yaml.safe_load(open(sys.argv[1], 'rb')), open('openapi.json', 'w'))"
          ${CMAKE_SOURCE_DIR}/api/openapi.yaml
  DEPENDS api/openapi.yaml
  VERBATIM)
embed(server openapi ${CMAKE_BINARY_DIR}/openapi.json)
file(GLOB_RECURSE console CONFIGURE_DEPENDS
     server/console/*.js server/console/*.css server/console/*.html server/console/*.svg)
embed(server console ${console} ${LEAFLET}/leaflet.min.js ${LEAFLET}/leaflet.css
      BASE ${CMAKE_SOURCE_DIR}/server/console)

add_executable(roundsman server/main.c)
target_compile_options(roundsman PRIVATE -Wconversion -Wshadow)
target_link_libraries(roundsman PRIVATE server)

include(deploy/package.cmake)

if(ROUNDSMAN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
