// The main() of every program of checks, compiled once because it takes seconds.
#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include <cstdlib>

int main(int argc, char** argv) {
    doctest::Context context(argc, argv);
    // tests/run --exhaustive sets this.
    const char* exhaustive = std::getenv("RANDLAB_EXHAUSTIVE");
    if (exhaustive == nullptr || *exhaustive == '\0') {
        context.addFilter("test-suite-exclude", "exhaustive");
    }
    return context.run();
}
