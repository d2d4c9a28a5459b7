#include "tests/ui_support/driving.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/refusal_note.h"

#include <QLabel>

namespace dashpot::ui {
namespace {

TEST(Units, AgreeWithPublishedConversionFactors) { // NIST Special Publication 811
    const Units imperial({.units = Display::Units::KipInch});
    EXPECT_NEAR(imperial.si(1, Dimension::Force), 4448.222, 1e-3);
    EXPECT_NEAR(imperial.si(1, Dimension::Stiffness), 175126.8, 0.1);
    EXPECT_NEAR(imperial.si(1, Dimension::Stress), 6.894757e6, 1);
    EXPECT_NEAR(1 / imperial.dampingFactor(0.3), 4448.222 / std::pow(0.0254, 0.3), 0.01);
    EXPECT_DOUBLE_EQ(imperial.dampingFactor(1), imperial.factor(Dimension::Damping));
    EXPECT_EQ(Units().text(1519066, Dimension::Damping), "1,519 kN·s/m");
    EXPECT_EQ(Units().text(1.0 / 150, Dimension::DriftRatio), "1/150");
    EXPECT_EQ(Units({.driftAsPercent = true}).text(0.008, Dimension::DriftRatio), "0.8%");
}

TEST(Units, JapaneseAndFootUnitsAgreeWithTheirDefinitions) {
    const Units tonnes({.units = Display::Units::TonneForceCentimetre});
    EXPECT_EQ(tonnes.text(9806.65, Dimension::Force), "1 tf");
    EXPECT_EQ(tonnes.text(980665, Dimension::Stiffness), "1 tf/cm");
    EXPECT_EQ(tonnes.text(3.417, Dimension::Acceleration), "341.7 gal");
    EXPECT_EQ(tonnes.text(0.5, Dimension::Velocity), "50 kine");
    EXPECT_EQ(tonnes.dampingSymbol(0.3), "tf·(s/cm)^0.3");
    const Units feet({.units = Display::Units::KipFoot});
    EXPECT_EQ(feet.text(3.6576, Dimension::Length), "12 ft");
    EXPECT_NEAR(feet.si(1, Dimension::Moment), 1355.818, 1e-3);
    for (int system = 0; system <= static_cast<int>(Display::Units::KipFoot); ++system) {
        const Units units({.units = static_cast<Display::Units>(system)});
        EXPECT_NEAR(units.dampingFactor(1) / units.factor(Dimension::Damping), 1, 1e-12) << system;
    }
}

TEST(NumberField, ShowsAComputedValueShortAndReadsABareNumberInTheUnitShown) {
    NumberField field(Dimension::DriftRatio, "Limit", "The drift limit");
    field.setValue(1.0 / 150, Units({.driftAsPercent = true}));
    test::showWindow(field, {200, 30});
    EXPECT_EQ(field.text(), "0.6667%");
    QTest::keyClick(&field, Qt::Key_Return);
    EXPECT_EQ(field.value(), 1.0 / 150);
    test::typeInto(field, "2");
    EXPECT_EQ(field.value(), 0.02);
    test::typeInto(field, "1.234567");
    EXPECT_EQ(field.text(), "1.234567%");
}

TEST(NumberField, ShowsTheReasonForARefusalBesideIt) {
    QWidget window;
    auto* field = new NumberField(Dimension::Mass, "Mass", "The floor's mass", &window);
    field->setGeometry(280, 170, 110, 24);
    test::showWindow(window, {400, 200});
    test::typeInto(*field, "heavy");
    const QLabel* note = shownRefusal(*field);
    ASSERT_NE(note, nullptr);
    EXPECT_EQ(note->text(), "\"heavy\" is not a number");
    EXPECT_TRUE(window.rect().contains(note->geometry()));
    EXPECT_FALSE(note->geometry().intersects(field->geometry()));
    test::typeInto(*field, "5");
    EXPECT_EQ(shownRefusal(*field), nullptr);
}

TEST(Entry, TakesNumbersAsPeopleTypeThem) {
    for (const char* text : {"1234.5", " 1234,5 ", "1,234.5", "1.2345e3", "１２３４．５", "+1234.5"})
        EXPECT_DOUBLE_EQ(parseEntry(text, Dimension::Force, Units()), 1234500) << text;
    for (const char* text : {"1/200", "0.5%", "0,5 %", "0.005", "1 / 200"})
        EXPECT_DOUBLE_EQ(parseEntry(text, Dimension::DriftRatio, Units()), 0.005) << text;
}

TEST(Entry, RefusesWhatIsNoNumberOrCanBeReadTwoWays) {
    for (const char* text : {"", "abc", "nan", "inf", "1,234", "1/0", "5%", "1e999"})
        EXPECT_THROW(std::ignore = parseEntry(text, Dimension::Force, Units()), InputError) << text;
    EXPECT_THROW(std::ignore = parseEntry("1", Dimension::DriftRatio, Units()), InputError);
}

TEST(NumberField, KeepsARefusedEntryWithItsReasonUntilEscape) {
    NumberField field(Dimension::Mass, "Mass", "The floor's mass");
    field.setValue(5000);
    field.onCommit([](std::optional<double> mass) -> std::optional<InputError> {
        if (*mass > 0)
            return std::nullopt;
        return InputError("story 1", "mass must be greater than 0, but is -2000", "mass");
    });
    test::showWindow(field, {200, 30});
    test::typeInto(field, "-2");
    EXPECT_EQ(field.error(), "Mass must be greater than 0");
    EXPECT_EQ(field.text(), "-2");
    EXPECT_EQ(field.value(), 5000);
    QTest::keyClick(&field, Qt::Key_Escape);
    EXPECT_EQ(field.text() + field.error(), "5");
    test::typeInto(field, "7.5");
    EXPECT_EQ(field.value(), 7500);
}

} // namespace
} // namespace dashpot::ui
