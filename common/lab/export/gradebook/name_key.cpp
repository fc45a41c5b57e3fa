#include <lab/export/gradebook/name_key.hpp>

#include <clocale>
#include <cstring>
#include <cwctype>
#include <memory>

#include <randlab/encoding.hpp>

namespace randlab::lab {
namespace {

// Letters of other scripts have no such spelling, and stay as they are.
std::wstring in_latin_letters(wchar_t letter) {
    if (letter < 128) return {letter};
    const std::string_view bytes(reinterpret_cast<const char*>(&letter), sizeof letter);
    const std::string ascii = convert_encoding(bytes, "WCHAR_T", "ASCII//TRANSLIT").value_or("?");
    return ascii == "?" ? std::wstring{letter} : std::wstring(ascii.begin(), ascii.end());
}

}  // namespace

std::wstring name_key(const std::string& name) {
    // The C library takes what it knows of letters from the locale.
    static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    const std::unique_ptr<std::remove_pointer_t<locale_t>, locale_t (*)(locale_t)> restore(
        uselocale(unicode), uselocale);

    const std::string bytes = convert_encoding(repair_utf8(name), "UTF-8", "WCHAR_T").value();
    std::wstring wide(bytes.size() / sizeof(wchar_t), L' ');
    std::memcpy(wide.data(), bytes.data(), bytes.size());
    std::wstring key;
    for (const wchar_t letter : wide) {
        for (const wchar_t plain : in_latin_letters(letter)) {
            const std::wint_t lower = std::towlower(static_cast<std::wint_t>(plain));
            if (std::iswpunct(lower) != 0 || std::iswspace(lower) != 0) continue;
            key += static_cast<wchar_t>(lower);
        }
    }
    return key;
}

}  // namespace randlab::lab
