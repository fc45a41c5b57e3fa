#include <doctest/doctest.h>

#include <lab/export/moodle/moodle.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <randlab/random.hpp>

#include "classes.hpp"

using namespace randlab;
using namespace randlab::lab;

namespace {

const GradedClass students =
    class_of({scored("Student One", "11", 30), scored("Tëst Ünicode", "12", 10),
              scored("Student One", "13", 0), scored("Student Four", "14", std::nullopt)});

const std::string english_headings =
    "Identifier,\"Full name\",\"ID number\",Status,Grade,\"Maximum Grade\",\"Grade can be "
    "changed\","
    "\"Last modified (submission)\",\"Last modified (grade)\",\"Feedback comments\"\n";

// The capital letters in braces stand for the grades.
const std::string rows =
    "\"Participant 11\",\"Student One\",007,Submitted,{A},100.00,Yes,\"Monday, 3 March 2025, 2:05 "
    "PM\",-,\n"
    "\"Participant 12\",\"Tëst Ünicode\",008,\"a \"\"b\"\";\nc\",{B},100.00,Yes,-,-,\n"
    "\"Participant 13\",\"Student One\",=1+1,Submitted,{C},100.00,Yes,-,-,\n"
    "\"Participant 14\",\"Student Four\",,Submitted,,100.00,Yes,-,-,\n"
    "\"Participant 15\",\"Student Five\",,\"No submission\",,100.00,Yes,-,-,\n";

const std::string german =
    "ID;Vollständiger Name;Status;Bewertung;Bestwertung;Änderbar;Zuletzt geändert (Abgabe);"
    "Zuletzt geändert (Bewertung);Feedback als Kommentar\n" +
    std::string(
        "Teilnehmer/in11;Student One;x;{A};100,00;Ja;Montag, 3. März 2025, 14:05;-;\n"
        "Teilnehmer/in12;Tëst Ünicode;x;{B};100,00;Ja;-;Montag, 3. März 2025, 14:05;\n"
        "Teilnehmer/in13;Student One;x;{C};100,00;Ja;-;-;\n");

std::string with_grades(const std::string& text, const char* a, const char* b, const char* c) {
    return replace_all(replace_all(replace_all(text, "{A}", a), "{B}", b), "{C}", c);
}

std::string blank(const std::string& text) {
    return with_grades(text, "", "", "");
}

std::string filled(const std::string& bytes, const SheetChoices& choices = {},
                   const GradedClass& graded = students) {
    Sheet sheet(bytes);
    fill_worksheet(graded, sheet, find_columns(sheet, choices), choices);
    return sheet.bytes();
}

std::string refusal(const std::string& bytes, const SheetChoices& choices = {},
                    const GradedClass& graded = students) {
    try {
        filled(bytes, choices, graded);
    } catch (const BadInput& error) {
        return error.what();
    }
    return "no refusal";
}

MoodleUpload upload_for(const std::string& bytes, const GradedClass& graded = students,
                        const SheetChoices& choices = {}) {
    Sheet sheet(bytes);
    return fill_worksheet(graded, sheet, find_columns(sheet, choices), choices);
}

}  // namespace

TEST_CASE("only the grades change, in every language, encoding and kind of line end") {
    const Encoding encodings[] = {
        {"UTF-8", ""},    {"UTF-8", "\xEF\xBB\xBF"}, {"UTF-16LE", "\xFF\xFE"},
        {"UTF-16BE", ""}, {"WINDOWS-1252", ""},      {"CP850", ""},
        {"MACINTOSH", ""}};
    for (const std::string& text : {english_headings + rows, german, replace_all(german, ";", "\t"),
                                    "sep=;\n\n" + german + ";;;;;;;;\n\n"}) {
        for (const Encoding& encoding : encodings) {
            for (const char* line_end : {"\n", "\r\n", "\r"}) {
                const auto saved = [&](const std::string& plain) {
                    return encoding.byte_order_mark +
                           convert_encoding(replace_all(plain, "\n", line_end), "UTF-8",
                                            encoding.name)
                               .value();
                };
                CAPTURE(encoding.name);
                const std::string wanted = saved(with_grades(text, "100.00", "33.33", "0.00"));
                CHECK(filled(saved(blank(text)), {.comments = "none"}) == wanted);
                // Comments too must survive the encoding, and a second export changes nothing.
                const std::string commented = filled(saved(blank(text)));
                const Sheet sheet(commented);
                CHECK(has(sheet.cell(1, sheet.columns() - 1), "10 of 30 points"));
                CHECK(filled(commented) == commented);
            }
        }
    }
}

TEST_CASE("a code page is needed only to read headings by") {
    const std::string text = "Код,Имя,Оценка,Максимум,Изменено\nУчастник 11,Student One,{A},5,-";
    const auto saved = [](const std::string& plain) {
        return convert_encoding(plain, "UTF-8", "CP1251").value();
    };
    CHECK(filled(saved(blank(text))) == saved(with_grades(text, "5.00", "", "")));
    CHECK(find_columns(Sheet(saved(blank(text)), 0, "CP1251"), {.grade = "Оценка"}).grade == 2);
    CHECK_THROWS_AS(Sheet(saved(text), 0, "no such page"), BadInput);
}

TEST_CASE("comments are HTML, keep the instructor's words, and hold nothing private") {
    const std::string before = blank(english_headings + rows);
    const Sheet sheet(filled(replace_all(before, "-,-,\n", "-,-,\"Très, \"\"bien\"\"\"\n")));
    CHECK(sheet.cell(2, 9).starts_with("Très, \"bien\"<br>Checked by randlab: 0 of 30 points."));
    CHECK(has(sheet.cell(2, 9), "sorts &#60;int&#62; &#38; m&#225;s"));
    CHECK_FALSE(has(sheet.bytes(), "SECRET"));
    CHECK(sheet.cell(3, 9) == "Très, \"bien\"");

    const Sheet regraded(filled(sheet.bytes(), {}, class_of({scored("Student One", "13", 30)})));
    CHECK(regraded.cell(2, 9).starts_with("Très, \"bien\"<br>Checked by randlab: 30 of 30"));
    CHECK_FALSE(has(regraded.cell(2, 9), "failed"));
}

TEST_CASE("a worksheet without comments keeps its dates") {
    const std::string text = "ID;Name;Wert;Max;Am (a);Am (b)\nT 11;x;{A};8;-;3. März 2025, 14:05\n";
    CHECK(filled(blank(text)) == with_grades(text, "8.00", "", ""));
}

TEST_CASE("spare separators at the ends of the lines are not the comments") {
    const Sheet sheet(replace_all(blank(german), "\n", ";;\n"));
    CHECK(find_columns(sheet, {}).comments == 8U);
}

TEST_CASE("a grade never passes the maximum") {
    CHECK(scaled_total(scored("A", "1", 30), 6.666) == 6.66);
    CHECK(scaled_total(scored("A", "1", 30), 1.15) == 1.15);
    CHECK(scaled_total(scored("A", "1", 20), 10) == 6.67);
}

TEST_CASE("doubt is refused, with the option that settles it") {
    const std::string two = "ID;Nr;Kurs;Wert;Max;Am\nT 11;;101;;20;-\n";
    CHECK(has(refusal(two), "--grade-column. It could be:\n  column 2, \"Nr\"\n  column 4"));
    CHECK(has(filled(two, {.grade = "wert"}), ";101;20.00;20;"));
    CHECK(has(filled(two, {.grade = "4"}), ";101;20.00;20;"));
    CHECK(has(refusal(two, {.grade = "7"}), "there is no column '7'"));
    CHECK(has(refusal(two, {.grade = "1", .max_grade = 5}), "a column each"));

    const std::string moved = "Name;ID;Wert;Max;Am\nStudent One;T 11;;20;-\n";
    CHECK(has(refusal(moved), "--id-column"));
    CHECK(has(filled(moved, {.id = "2"}), "T 11;20.00;"));

    const std::string added = "ID;Wert;Max;Am;Text;Notiz\nT 11;;20;-;;\n";
    CHECK(has(refusal(added), "--comments-column"));
    CHECK(has(filled(added, {.comments = "Text"}), "-;\"Checked by"));

    const std::string bare = "Identifier,Grade,Last modified (grade)\nParticipant 12,,-\n";
    CHECK(has(refusal(bare), "--max-grade"));
    CHECK(has(filled(bare, {.max_grade = 6}), "12,2.00,-"));

    CHECK(has(refusal("a,b,c;d;e\n1,2,3;4;5\n"), "--separator"));
    CHECK(Sheet("a,b,c;d;e\n1,2,3;4;5\n", ';').cell(0, 0) == "1,2,3");
}

TEST_CASE("a damaged or unrelated file is refused with the cause") {
    const std::string good = blank(english_headings + rows);
    CHECK(has(refusal(good + "Participant 16,x\n"), "line 8 has 2 cells"));
    CHECK(has(refusal(good + "\"Participant 16,x\n"), "line 8 has a stray or unclosed"));
    CHECK(has(refusal(replace_all(good, "Participant 15", "Participant 11")), "earlier line"));
    CHECK(has(refusal(replace_all(good, "Participant 1", "Participant 9")), "same assignment"));
    CHECK(has(refusal(english_headings), "students below"));
    CHECK(has(refusal(""), "three headings"));
    CHECK(has(refusal("PK\3\4..."), "as CSV"));
    CHECK(has(refusal(std::string(5000, ',')), "limit of 1000 columns"));
}

TEST_CASE("a group's grade goes to its members, not to the participant who has its number") {
    const GradedClass groups =
        class_of({scored("Team Red", "3", 30), scored("Default group", "", 10)});
    const std::string text =
        "Identifier,Full name,Group,Grade,Maximum grade,Last modified (grade)\n"
        "Participant 1,Student One,Team_Red,{A},30,-\nParticipant 2,Student Two,Team_Red,{A},30,-\n"
        "Participant 3,Student Three,Team Blue,,30,-\nParticipant 4,Student Four,Default "
        "group,{B},30,-\n";
    CHECK(filled(blank(text), {}, groups) == with_grades(text, "30.00", "10.00", ""));

    // Recent Moodle would look the members' numbers up among the groups.
    const MoodleUpload upload = upload_for(blank(text), groups);
    REQUIRE(upload.feedback.size() == 1);
    CHECK(upload.feedback[0].name == "Team Red_3_assignsubmission_file_/feedback.txt");
    CHECK(upload.no_feedback.size() == 1);
    CHECK(upload.shared_numbers == Lines{"Team Red-3"});

    const std::string alike = replace_all(replace_all(text, "_Red", " 1.1"), " Blue", " 11");
    CHECK(filled(blank(alike), {}, class_of({scored("Team 1.1", "9", 30)})) ==
          with_grades(alike, "30.00", "", ""));
    CHECK(has(refusal(blank(alike), {}, class_of({scored("Team 1-1", "9", 30)})), "none of"));

    const std::string foreign = replace_all(blank(text), ",Group,", ",Gruppe,");
    CHECK(has(refusal(foreign, {}, groups), "--group-column 3"));
    CHECK(has(filled(foreign, {.group = "3"}, groups), "Student Two,Team_Red,30.00"));
    CHECK(
        has(refusal(blank(text), {}, class_of({scored("Team Renamed", "3", 30)})), "someone else"));

    // Before Moodle 4.1 each member had a copy. Anonymous marking has no names at all.
    for (const char* name : {"Team Blue-Student Three", "Participant"}) {
        CHECK(has(filled(blank(text), {}, class_of({scored(name, "3", 20)})), "Team Blue,20.00"));
    }
}

TEST_CASE("those who get no grade are named, and so are those whose 0 Moodle may drop") {
    CHECK(upload_for(blank(german)).awards.left_out ==
          Lines{"Student Four-14 has no row in the worksheet"});
    const MoodleUpload upload = upload_for(blank(english_headings + rows));
    CHECK(upload.awards.left_out == Lines{"Student Four-14 has no total yet (ambiguous)"});
    CHECK(upload.zeros == Lines{"Student One-13"});
}

TEST_CASE("a locked grade, another name for a number and a scale are each pointed out") {
    const std::string text =
        "Identifier,Full name,Grade,Maximum Grade,Grade can be changed,Last modified (grade)\n"
        "Participant 1,Student One,,30,No,-\nParticipant 2,Other Person,,30,Yes,-\n";
    const GradedClass pair =
        class_of({scored("Student One", "1", 30), scored("Student Two", "2", 10)});
    const Awards awards = upload_for(text, pair).awards;
    CHECK(awards.grades.size() == 1);
    CHECK(has(awards.left_out.at(0), "Student One-1 has a grade that is locked"));
    CHECK(has(awards.notices.at(0), "same assignment: Student Two-2."));
    CHECK(has(refusal(replace_all(text, "Maximum Grade", "Scale"), {.max_grade = 30}, pair),
              "scale"));
}

TEST_CASE("a latecomer's folder is found in a worksheet, and --max-grade is held against it") {
    const GradedClass folders =
        class_of({scored("008", "008", 10, "none"), scored("Student One", "x", 30, "none")});
    const MoodleUpload upload =
        upload_for(blank(english_headings + rows), folders, {.max_grade = 6});
    CHECK(upload.awards.grades == std::map<std::size_t, double>{{1, 2}});
    CHECK(upload.feedback.at(0).name == "008_12_assignsubmission_file_/feedback.txt");
    CHECK(has(upload.awards.left_out.at(0), "could be 11 or 13"));
    CHECK(has(upload.awards.notices.at(0), "whose maximum is 100"));
}

TEST_CASE("whatever is read is written back unchanged, and a changed cell changes no other") {
    Random random(4);
    const std::string alphabet = ",,;\"\"\n\r\t x1\xE9";
    int read = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        std::string text = blank(english_headings + rows);
        for (int i = random.draw(3); i > 0; --i) {
            text[random.draw(static_cast<int>(text.size())) - 1] = alphabet[random.draw(12) - 1];
        }
        std::optional<Sheet> before;
        try {
            before.emplace(text);
        } catch (const BadInput&) {
            continue;
        }
        ++read;
        REQUIRE(before->bytes() == text);
        Sheet edited = *before;
        const std::size_t place =
            random.draw(static_cast<int>(edited.rows() * edited.columns())) - 1;
        edited.set(place / edited.columns(), place % edited.columns(), "a,\"b\"\n");
        const Sheet after(edited.bytes());
        REQUIRE(after.rows() == before->rows());
        for (std::size_t i = 0; i < after.rows() * after.columns(); ++i) {
            const std::size_t row = i / after.columns(), column = i % after.columns();
            REQUIRE(after.stored(row, column) ==
                    (i == place ? "a,\"b\"\n" : before->stored(row, column)));
        }
    }
    CHECK(read > 300);
}
