file(GLOB sources CONFIGURE_DEPENDS reading/*.cpp writing/*.cpp)
randlab_add_library(randlab_grids SOURCES ${sources} LIBRARIES fmt::fmt nlohmann_json::nlohmann_json)
