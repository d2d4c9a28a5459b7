#include "core/laws/law.h"
#include "core/model/constants.h"
#include "ui/figures/backbone_figure.h"
#include "ui/figures/verify/quantity_figures.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/model_wording.h"
#include "ui/report/sections/subject_figures.h"

namespace dashpot::ui {
namespace {

using OptionalValue = std::optional<double>;

/// A table by story that leaves out the columns in which no story has a value.
class ModelTable {
public:
    ModelTable(const Project& project, const QString& caption, std::size_t line = 0)
        : m_building(project.building), m_units(project.display), m_line(line),
          m_table(storyTable(caption, m_building)), m_leading(m_table.columns.size()) {}

    void add(const QString& heading, Dimension dimension, const std::function<OptionalValue(const Story&)>& value) {
        addValues(heading, dimension, [&](std::size_t story) { return value(m_building.stories[story]); });
    }
    void addOfLaw(const QString& heading, Dimension dimension,
                  const std::function<OptionalValue(const StoryLaw&)>& value) {
        addValues(heading, dimension, [&](std::size_t story) {
            const std::optional<StoryLaw> law = lawAt(m_building, story, m_line);
            return law ? value(*law) : std::nullopt;
        });
    }
    void addWords(const QString& heading, const std::function<QString(std::size_t story)>& words) {
        std::vector<Cell> cells;
        for (std::size_t story = 0; story < m_building.stories.size(); ++story)
            cells.emplace_back(words(story));
        if (std::ranges::any_of(cells, [](const Cell& cell) { return !cell.text.isEmpty(); }))
            m_table.addColumn({heading}, std::move(cells));
    }
    /// Without the stories that have no value, and not at all if none has.
    void appendTo(Blocks& blocks) {
        if (m_table.columns.size() == m_leading)
            return;
        std::erase_if(m_table.rows, [this](const std::vector<Cell>& row) { return !row[m_leading].number; });
        blocks.emplace_back(TableBlock{roofOnTop(std::move(m_table))});
    }

private:
    void addValues(const QString& heading, Dimension dimension,
                   const std::function<OptionalValue(std::size_t)>& value) {
        std::vector<double> values;
        for (std::size_t story = 0; story < m_building.stories.size(); ++story)
            values.push_back(value(story).value_or(NAN));
        if (std::ranges::none_of(values, [](double one) { return std::isfinite(one); }))
            return;
        if (dimension != Dimension::None) {
            m_table.addNumbers({heading, m_units.symbol(dimension)}, values, m_units.factor(dimension));
            return;
        }
        std::vector<Cell> ratios;
        for (const double ratio : values)
            ratios.push_back(std::isfinite(ratio) ? Cell(formatNumber(ratio, 3), ratio) : Cell::none());
        m_table.addColumn({heading}, std::move(ratios));
    }

    const Building& m_building;
    Units m_units;
    std::size_t m_line;
    Table m_table;
    std::size_t m_leading; ///< The columns that name the story.
};

void addBackboneColumns(ModelTable& table) {
    table.addOfLaw(ReportText::tr("Stiffness K1"), Dimension::Stiffness, &StoryLaw::stiffness);
    table.addOfLaw(ReportText::tr("Cracking force"), Dimension::Force,
                   [](const StoryLaw& law) { return law.degradation.crackForce; });
    table.addOfLaw("K2/K1", Dimension::None, [](const StoryLaw& law) { return law.degradation.crackedRatio; });
    table.addOfLaw(ReportText::tr("Yield force"), Dimension::Force, &StoryLaw::yieldForce);
    table.addOfLaw(ReportText::tr("Post-yield ratio"), Dimension::None,
                   [](const StoryLaw& law) { return law.yieldForce ? law.postYieldRatio : NAN; });
    table.addOfLaw(ReportText::tr("Slip ratio"), Dimension::None,
                   [](const StoryLaw& law) { return law.yieldForce && law.slipShare > 0 ? law.slipShare : NAN; });
}

void addFloors(Blocks& blocks, const Project& project, bool withBackbones) {
    const Building& building = project.building;
    ModelTable table(project, ReportText::tr("Story properties. The mass of a story is lumped at the floor above it."));
    table.add(ReportText::tr("Height"), Dimension::Length, &Story::height);
    if (project.display.weight)
        table.add(ReportText::tr("Weight"), Dimension::Force,
                  [](const Story& story) { return story.mass * standardGravity; });
    else
        table.add(ReportText::tr("Mass"), Dimension::Mass, &Story::mass);
    if (building.isPlan()) {
        table.add(ReportText::tr("Rotary inertia"), Dimension::RotaryInertia, &Story::inertia);
        table.add(ReportText::tr("Centre of mass x"), Dimension::Length, [](const Story& s) { return s.center.x; });
        table.add(ReportText::tr("Centre of mass y"), Dimension::Length, [](const Story& s) { return s.center.y; });
    }
    if (withBackbones)
        addBackboneColumns(table);
    table.add(ReportText::tr("Bending stiffness EI"), Dimension::BendingStiffness, &Story::bendingStiffness);
    table.addWords(ReportText::tr("Note"), [&](std::size_t story) {
        return building.stories[story].isolator ? ReportText::tr("Isolation") : QString();
    });
    table.appendTo(blocks);
}

QString lineCaption(const Project& project, std::size_t line, const QString& caption) {
    if (!project.building.isPlan())
        return caption;
    const FrameLine& frame = project.building.lines[line];
    return (frame.direction == Direction::X ? ReportText::tr("Line %1, along x at y = %2: %3")
                                            : ReportText::tr("Line %1, along y at x = %2: %3"))
        .arg(QString::fromStdString(frame.name), Units(project.display).text(frame.position, Dimension::Length),
             caption);
}

void addBackbones(Blocks& blocks, const Project& project, std::size_t line) {
    ModelTable table(project, lineCaption(project, line, ReportText::tr("Backbones and hysteresis rules.")), line);
    addBackboneColumns(table);
    table.addWords(ReportText::tr("Hysteresis rule"), [&](std::size_t story) {
        const std::optional<StoryLaw> law = lawAt(project.building, story, line);
        return law && law->yieldForce ? QString::fromStdString(lawNamed(law->degradation.hysteresis).label())
                                      : QString();
    });
    table.addOfLaw(ReportText::tr("Unloading exponent"), Dimension::None, [](const StoryLaw& law) {
        const bool hasOne = law.yieldForce && lawNamed(law.degradation.hysteresis).unloadingExponent;
        return hasOne ? backboneOf(law).unloadingExponent : NAN;
    });
    const std::size_t before = blocks.size();
    table.appendTo(blocks);
    if (blocks.size() == before)
        blocks.emplace_back(ParagraphBlock{lineCaption(project, line, ReportText::tr("No frame."))});

    ModelTable loss(project, lineCaption(project, line, ReportText::tr("Strength loss.")), line);
    loss.addOfLaw(ReportText::tr("Drift at peak strength"), Dimension::Displacement,
                  [](const StoryLaw& law) { return law.degradation.peakDrift; });
    loss.addOfLaw(ReportText::tr("Softening slope / K1"), Dimension::None,
                  [](const StoryLaw& law) { return law.degradation.softeningRatio; });
    loss.addOfLaw(ReportText::tr("Residual force"), Dimension::Force,
                  [](const StoryLaw& law) { return law.degradation.peakDrift ? backboneOf(law).residualForce : NAN; });
    loss.appendTo(blocks);
}

void addExistingDampers(Blocks& blocks, const Project& project, std::size_t line) {
    ModelTable table(project,
                     lineCaption(project, line, ReportText::tr("Hysteretic dampers of the existing building.")), line);
    const auto add = [&](const QString& heading, Dimension dimension, auto member) {
        table.addOfLaw(heading, dimension, [member](const StoryLaw& law) {
            return law.hystereticDamper ? OptionalValue(*law.hystereticDamper.*member) : std::nullopt;
        });
    };
    add(ReportText::tr("Damper K1"), Dimension::Stiffness, &HystereticDamper::stiffness);
    add(ReportText::tr("Yield force"), Dimension::Force, &HystereticDamper::yieldForce);
    add(ReportText::tr("Damper K2/K1"), Dimension::None, &HystereticDamper::secondSlopeRatio);
    add(ReportText::tr("Ultimate force"), Dimension::Force, &HystereticDamper::ultimateForce);
    table.appendTo(blocks);
}

void addBackboneFigures(Blocks& blocks, const Project& project) {
    const Building& building = project.building;
    std::vector<Figure> figures;
    for (std::size_t line = 0; line < building.lineCount(); ++line) {
        bool yields = false;
        for (std::size_t story = 0; story < building.stories.size(); ++story)
            if (const std::optional<StoryLaw> law = lawAt(building, story, line))
                yields = yields || (law->yieldForce && !building.stories[story].isolator);
        if (!yields)
            continue;
        figures.push_back(storyBackbonesFigure(building, {}, Units(project.display), line));
        figures.back().title = building.isPlan()
                                   ? ReportText::tr("Line %1").arg(QString::fromStdString(building.lines[line].name))
                                   : ReportText::tr("Story backbones");
    }
    for (std::vector<Figure>& row : evenRows(std::move(figures)))
        blocks.emplace_back(
            FiguresBlock{std::move(row), ReportText::tr("Backbone curves of the frame, labelled by story."), 200});
}

Table foundationTable(const Foundation& base, const Units& units) {
    Table table{ReportText::tr("Foundation and soil springs.")};
    const auto add = [&](const QString& heading, Dimension dimension, double value) {
        table.addNumbers({heading, units.symbol(dimension)}, {value}, units.factor(dimension));
    };
    add(ReportText::tr("Mass"), Dimension::Mass, base.mass);
    add(ReportText::tr("Rotary inertia"), Dimension::RotaryInertia, base.inertia);
    add(ReportText::tr("Sway stiffness"), Dimension::Stiffness, base.swayStiffness);
    add(ReportText::tr("Sway damping"), Dimension::Damping, base.swayDamping);
    add(ReportText::tr("Rocking stiffness"), Dimension::RotationalStiffness, base.rockingStiffness);
    add(ReportText::tr("Rocking damping"), Dimension::RotationalDamping, base.rockingDamping);
    return table;
}

Blocks buildModel(const ReportInput& input) {
    const Project& project = input.project;
    const Building& building = project.building;
    const Units units(project.display);
    double height = 0;
    for (const Story& story : building.stories)
        height += story.height;
    const double mass = carriedMass(building).front();
    Blocks blocks{
        ParagraphBlock{ReportText::tr("The %6-story building is analysed as %1. Its height is %2, its mass %3 and its "
                                      "weight %4. Inherent damping is %5.")
                           .arg(modelKindText(building), units.text(height, Dimension::Length),
                                units.text(mass, Dimension::Mass), units.text(mass * standardGravity, Dimension::Force),
                                inherentDampingText(building.damping), QString::number(building.stories.size()))}};
    const bool bilinearStack = !building.isPlan() && std::ranges::all_of(building.stories, [](const Story& story) {
        return story.degradation == Degradation();
    });
    addFloors(blocks, project, bilinearStack);
    for (std::size_t line = 0; line < building.lineCount(); ++line) {
        if (!bilinearStack)
            addBackbones(blocks, project, line);
        addExistingDampers(blocks, project, line);
    }
    addBackboneFigures(blocks, project);
    if (building.base)
        blocks.emplace_back(TableBlock{foundationTable(*building.base, units)});
    return blocks;
}

} // namespace

ReportSection modelSection() {
    return {"model", ReportText::tr("Model", "of the building"), 200, hasStories, buildModel};
}

} // namespace dashpot::ui
