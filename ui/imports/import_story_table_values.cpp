#include "ui/imports/import_story_table_values.h"

#include "core/laws/law.h"
#include "core/model/constants.h"
#include "core/model/plan.h"

#include <QCoreApplication>

#include <algorithm>

namespace dashpot::ui {
namespace {

/// Leaves out a column that no story has.
class ImportedValues {
    Q_DECLARE_TR_FUNCTIONS(ImportedValues)
public:
    ImportedValues(const Building& building, const Units& units) : m_stories(building.stories), m_units(units) {
        words(tr("Story"), [&](const Story& story) {
            const QString number = QString::number(&story - m_stories.data() + 1);
            return story.name.empty() ? number : number + ": " + QString::fromStdString(story.name);
        });
    }

    template <typename Read>
    void words(const QString& heading, const Read& read) {
        add({heading}, [&](const Story& story) {
            const QString text = read(story);
            return text.isEmpty() ? Cell::none() : Cell(text);
        });
    }

    template <typename Read>
    void numbers(const QString& heading, Dimension dimension, const Read& read) {
        add({heading, m_units.symbol(dimension)}, [&](const Story& story) {
            const std::optional<double> value = read(story);
            return value ? Cell::of(m_units.shown(*value, dimension)) : Cell::none();
        });
    }

    Table table;

private:
    template <typename Read>
    void add(Column column, const Read& read) {
        std::vector<Cell> cells;
        for (auto story = m_stories.rbegin(); story != m_stories.rend(); ++story)
            cells.push_back(read(*story));
        if (std::any_of(cells.begin(), cells.end(), [](const Cell& cell) { return cell != Cell::none(); }))
            table.addColumn(std::move(column), std::move(cells));
    }

    const std::vector<Story>& m_stories;
    const Units& m_units;
};

} // namespace

Table importedStoriesTable(const Building& building, Direction direction, const Units& units) {
    using Values = ImportedValues;
    const Building stack = directionalStack(building, direction);
    Values values(stack, units);
    if (units.display().weight)
        values.numbers(Values::tr("Weight"), Dimension::Force, [](const Story& s) { return s.mass * standardGravity; });
    else
        values.numbers(Values::tr("Mass"), Dimension::Mass, [](const Story& s) { return s.mass; });
    values.numbers(Values::tr("Height"), Dimension::Length, [](const Story& s) { return s.height; });
    values.numbers(Values::tr("Stiffness"), Dimension::Stiffness, [](const Story& s) { return s.stiffness; });
    values.numbers(Values::tr("Cracking force"), Dimension::Force,
                   [](const Story& s) { return s.degradation.crackForce; });
    values.numbers("K2/K1", Dimension::None, [](const Story& s) { return s.degradation.crackedRatio; });
    values.numbers(Values::tr("Yield force"), Dimension::Force, [](const Story& s) { return s.yieldForce; });
    values.numbers(Values::tr("Post-yield ratio"), Dimension::None,
                   [](const Story& s) { return s.yieldForce ? std::optional(s.postYieldRatio) : std::nullopt; });
    values.words(Values::tr("Hysteresis"), [](const Story& s) {
        return s.yieldForce ? QString::fromStdString(lawNamed(s.degradation.hysteresis).label())
                            : Values::tr("elastic");
    });
    values.numbers("γ", Dimension::None, [](const Story& s) {
        return s.degradation.unloadingExponent ? s.degradation.unloadingExponent
                                               : lawNamed(s.degradation.hysteresis).unloadingExponent;
    });
    values.numbers("EI", Dimension::BendingStiffness, [](const Story& s) { return s.bendingStiffness; });
    return values.table;
}

Table importedPlanTable(const Building& plan, const Units& units) {
    using Values = ImportedValues;
    Values values(plan, units);
    const auto rigidity = [&](const Story& story) {
        return storyRigidity(plan, static_cast<std::size_t>(&story - plan.stories.data()));
    };
    values.numbers("XCM", Dimension::Length, [](const Story& s) { return s.center.x; });
    values.numbers("YCM", Dimension::Length, [](const Story& s) { return s.center.y; });
    values.numbers("XCR", Dimension::Length, [&](const Story& s) { return rigidity(s).center.x; });
    values.numbers("YCR", Dimension::Length, [&](const Story& s) { return rigidity(s).center.y; });
    values.numbers(Values::tr("Rotary inertia"), Dimension::RotaryInertia, [](const Story& s) { return s.inertia; });
    values.numbers(Values::tr("Torsional stiffness"), Dimension::RotationalStiffness,
                   [&](const Story& s) { return rigidity(s).torsionalStiffness; });
    return values.table;
}

} // namespace dashpot::ui
