#include <lab/support/hash.hpp>

#include <sys/types.h>

#include <sha2.h>

namespace randlab::lab {

std::string sha256(std::string_view bytes) {
    char digits[SHA256_DIGEST_STRING_LENGTH];
    return SHA256Data(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(), digits);
}

std::string sha256_of_all(const std::vector<std::string>& parts) {
    std::string digests;
    for (const std::string& part : parts) digests += sha256(part);
    return sha256(digests);
}

}  // namespace randlab::lab
