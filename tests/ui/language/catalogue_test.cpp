#include "core/model/error.h"
#include "core/model/text.h"
#include "tests/support/paths.h"
#include "tests/ui_support/driving.h"
#include "ui/language/catalogue.h"
#include "ui/language/language.h"
#include "ui/widgets/number_field.h"

#include <QFile>
#include <QXmlStreamReader>

namespace dashpot::ui {
namespace {

struct LanguageTest : testing::Test {
    ~LanguageTest() override {
        chooseLanguage({});
        useLanguage("en");
    }
};

struct CatalogueEntry {
    QString source;
    QString meaning;
    QString translation;
};

/// The finished translations of a .ts file.
std::vector<CatalogueEntry> catalogueEntries(const QString& code) {
    QFile file(test::sourcePath("resources/translations/dashpot_" + code.toStdString() + ".ts"));
    EXPECT_TRUE(file.open(QIODevice::ReadOnly));
    QXmlStreamReader xml(&file);
    std::vector<CatalogueEntry> entries;
    CatalogueEntry entry;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"source") {
            entry = {xml.readElementText()};
        } else if (xml.name() == u"comment") {
            entry.meaning = xml.readElementText();
        } else if (xml.name() == u"translation" && !xml.attributes().hasAttribute("type")) {
            entry.translation = xml.readElementText(QXmlStreamReader::IncludeChildElements);
            entries.push_back(entry);
        }
    }
    EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
    return entries;
}

TEST(Placeholders, MayChangeTheirOrder) {
    EXPECT_TRUE(samePlaceholders(u"%1 of %2 (5%)", u"%2 のうち %1（5%）"));
    EXPECT_TRUE(samePlaceholders(u"{} is {:.1f}% over", u"{1:.1f}% 超過: {0}"));
    EXPECT_TRUE(samePlaceholders(u"{:.{}f} in {}", u"{2} で {0:.{1}f}"));
    EXPECT_TRUE(samePlaceholders(u"write {{}} for {}", u"{} には {{}}"));
}

TEST(Placeholders, MayNotBeDroppedAddedOrReformatted) {
    for (const char16_t* wrong : {u"%1", u"%1 %2 %3", u"%11 %2", u"%L1 %2", u"％1 %2", u"%1 %2 %n"})
        EXPECT_FALSE(samePlaceholders(u"%1 of %2", wrong)) << QStringView(wrong).toString().toStdString();
    for (const char16_t* wrong : {u"{}", u"{} {:g} {}", u"{:g} {}", u"{} {:.0f}", u"{0} {0:g}", u"{1:g} {}", u"{} {:g",
                                  u"{} {:g} }", u"{name} {1:g}", u"{{}} {:g}"})
        EXPECT_FALSE(samePlaceholders(u"{} is {:g}", wrong)) << QStringView(wrong).toString().toStdString();
}

TEST_F(LanguageTest, ASentenceSurvivesATranslationThatCannotBeFormatted) {
    setPatternTranslator([](std::string_view) { return std::string("{3:s} {"); });
    EXPECT_EQ(sentence("story {}", 7), "story 7");
}

TEST_F(LanguageTest, EveryTranslationKeepsItsPlaceholdersAndReachesTheProgram) {
    ASSERT_GE(languageCodes().size(), 2);
    for (const QString& code : languageCodes().mid(1)) {
        ASSERT_TRUE(useLanguage(code));
        const std::vector<CatalogueEntry> entries = catalogueEntries(code);
        EXPECT_FALSE(entries.empty());
        for (const auto& [source, meaning, translation] : entries) {
            EXPECT_TRUE(samePlaceholders(source, translation)) << (source + " => " + translation).toStdString();
            if (!source.contains("%n")) {
                EXPECT_EQ(QCoreApplication::translate("AnyClass", qUtf8Printable(source), qUtf8Printable(meaning)),
                          translation);
            }
        }
    }
}

TEST_F(LanguageTest, TheCoreAndQtFollowTheLanguageAndAMissingTextStaysEnglish) {
    ASSERT_TRUE(useLanguage("ja"));
    EXPECT_EQ(sentence("story {}", 3), "第3層");
    EXPECT_EQ(sentence("in no catalogue: {:.2f}", 0.5), "in no catalogue: 0.50");
    EXPECT_EQ(QCoreApplication::translate("QPlatformTheme", "Cancel"), "キャンセル");
    EXPECT_FALSE(useLanguage("xx"));
    ASSERT_TRUE(useLanguage("en"));
    EXPECT_EQ(sentence("story {}", 3), "story 3");
}

TEST_F(LanguageTest, ARefusalNamesItsPlaceAndAnEntryIsNotQuotedInSi) {
    ASSERT_TRUE(useLanguage("ja"));
    try {
        requirePositive(-5000, "goal", "limit");
        FAIL();
    } catch (const InputError& error) {
        EXPECT_EQ(QString(error.what()), "設計クライテリア: limit には 0 より大きい値が必要である（入力値: -5000）");
        EXPECT_EQ(entryReason(error), "Limit には 0 より大きい値が必要である");
    }
}

TEST_F(LanguageTest, TheSettingOutranksTheLocale) {
    EXPECT_EQ(preferredLanguage(QLocale("ja_JP")), "ja");
    EXPECT_EQ(preferredLanguage(QLocale("de_DE")), "en");
    chooseLanguage("en");
    EXPECT_EQ(preferredLanguage(QLocale("ja_JP")), "en");
    chooseLanguage("ja");
    EXPECT_EQ(preferredLanguage(QLocale::c()), "ja");
    chooseLanguage("withdrawn");
    EXPECT_EQ(preferredLanguage(QLocale("ja_JP")), "ja");
}

} // namespace
} // namespace dashpot::ui
