# What `cpack` makes: an archive, and on Debian or Ubuntu a .deb. Both hold what Install.cmake lists.

set(CPACK_GENERATOR TGZ)
if(EXISTS /etc/debian_version)
    list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_FILE_NAME "randlab-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PACKAGE_CONTACT "The randlab project" CACHE STRING "Who answers for the packages")
string(CONCAT CPACK_PACKAGE_DESCRIPTION
    "Chapters that go from a random integer to an exactly uniform Sudoku, exercises\n"
    "with a judge for randomized code, a grader for whole classes, and randsudoku.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
# The same whatever the umask of whoever makes the package.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
    GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
# dpkg-shlibdeps adds the shared libraries. These are what randlab runs or compiles against.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++ (>= 4:11), binutils, doctest-dev, bubblewrap")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libboost-dev)

include(CPack)
