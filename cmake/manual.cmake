# A script that writes the man page: cmake -Dprogram=FILE -Dversion=X -Dpage=FILE -P manual.cmake
execute_process(COMMAND ${program} --manual OUTPUT_VARIABLE tables
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
configure_file(${CMAKE_CURRENT_LIST_DIR}/../packaging/ashlar.1.in ${page} @ONLY)
execute_process(COMMAND gzip --best --no-name --force ${page} COMMAND_ERROR_IS_FATAL ANY)
