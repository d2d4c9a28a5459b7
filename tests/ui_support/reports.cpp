#include "tests/ui_support/reports.h"

#include "core/model/building_generator.h"

#include <QProcess>
#include <gtest/gtest.h>

namespace dashpot::test {

Project comparedProject(std::size_t stories, std::size_t layouts) {
    const auto count = static_cast<double>(stories);
    Project project{generateBuilding({.stories = stories, .period = 0.2 + 0.08 * count, .yieldDriftRatio = 1.0 / 150})};
    project.hazards.push_back({"Level 2", CodeHazard{"bsl", {{"level", "very_rare"}, {"ground", 2.0}, {"zone", 1.0}}}});
    project.hazards.back().synthesis = {.motions = 3, .duration = 20};
    project.goal = Goal{.method = Goal::Method::Spectrum, .limitFraction = 0.7};
    const std::array<const char*, 8> names{
        "Equal",     "No dampers", "Lower half",       "Stiffness-proportional", "Oil dampers on braces",
        "Power law", "Upper half", "Every other story"};
    for (std::size_t kind = 0; kind < layouts; ++kind) {
        Layout& layout = project.layouts.emplace_back(Layout{names.at(kind)});
        const double c = 0.03 * project.building.stories.front().stiffness * (0.2 + 0.08 * count);
        for (std::size_t story = 0; story < stories && kind != 1; ++story) {
            const bool lower = 2 * story < stories;
            if ((kind == 2 && !lower) || (kind == 6 && lower) || (kind == 7 && story % 2 == 1))
                continue;
            Damper& damper = layout.dampers.emplace_back(Damper{story, c});
            const double stiffness = project.building.stories[story].stiffness;
            if (kind == 3)
                damper.c *= 1.3 * stiffness / project.building.stories.front().stiffness;
            else if (kind == 4)
                damper = {story, 2 * c, 1, 2 * stiffness, 0.08 * c, 0.05};
            else if (kind == 5)
                damper = {story, 0.35 * c, 0.6};
        }
    }
    return project;
}

QString programOutput(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    EXPECT_TRUE(process.waitForFinished(120'000) && process.exitCode() == 0)
        << program.toStdString() << ": " << process.readAllStandardError().toStdString();
    return QString::fromUtf8(process.readAllStandardOutput());
}

QStringList pdfLines(const QString& path) {
    // Noto CJK maps some kanji to the radicals that look like them.
    const QString text = programOutput("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"})
                             .normalized(QString::NormalizationForm_KC)
                             .replace(QChar(0x2ED1), QChar(0x9577));
    QStringList lines;
    for (const QString& line : text.split(u'\n'))
        if (!line.simplified().isEmpty())
            lines.append(line.simplified());
    return lines;
}

} // namespace dashpot::test
