#include "ui/editors/hazards/hazard_row.h"

#include "core/model/error.h"
#include "core/model/hazard_edits.h"
#include "core/motion/design_code.h"
#include "core/motion/scale_factor.h"
#include "ui/editors/hazard_panel.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {
namespace {

const ImportedFile* fileOfHazard(const Hazard& hazard) {
    if (const auto* record = std::get_if<RecordHazard>(&hazard.source))
        return &record->file;
    const auto* spectrum = std::get_if<SpectrumHazard>(&hazard.source);
    return spectrum && spectrum->file ? &*spectrum->file : nullptr;
}

/// What tells the hazard's strength at a glance. A record's factor is always the total.
QStringList scalingNotes(const Hazard& hazard, const HazardScaling* scaling, const Units& units) {
    QStringList notes;
    if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source))
        notes << units.text(impulse->velocity, Dimension::Velocity);
    std::optional<double> factor = hazard.scale;
    if (const auto* record = std::get_if<RecordHazard>(&hazard.source)) {
        if (record->y)
            notes << HazardPanel::tr("pair");
        if (record->processing != Processing{})
            notes << HazardPanel::tr("processed");
        if (record->pga)
            notes << HazardPanel::tr("PGA %1").arg(units.text(*record->pga * hazard.scale, Dimension::Acceleration));
        if (record->pgv)
            notes << HazardPanel::tr("PGV %1").arg(units.text(*record->pgv * hazard.scale, Dimension::Velocity));
        if (record->match && record->match->spectral)
            notes << HazardPanel::tr("matched");
        if (record->pga || record->pgv || record->match)
            factor = scaling ? scaling->factor : std::nullopt;
    }
    if (factor != 1 || hazard.isRecord())
        notes << QStringLiteral("×\u00a0%1").arg(factor ? formatNumber(*factor, 3) : QStringLiteral("…"));
    return notes;
}

void addLevelLines(HazardRow& row, const Goal& goal, const Hazard& hazard, const HazardScaling* scaling) {
    for (const Goal::Level& level : goal.levels) {
        if (std::find(level.hazards.begin(), level.hazards.end(), hazard.name) == level.hazards.end())
            continue;
        const QString name = QString::fromStdString(level.name);
        if (!scaling || !scaling->factor) {
            row.help += '\n' + name;
            continue;
        }
        const double total = *scaling->factor * level.scale;
        row.help += '\n' + HazardPanel::tr("%1: total scale factor %2").arg(name, formatNumber(total, 3));
        if (hazard.isRecord() && level.scale != 1)
            row.text += QStringLiteral(", %1\u00a0×\u00a0%2").arg(name, formatNumber(total, 3));
        row.warns = row.warns || (hazard.isRecord() && total > largestUsualScaleFactor);
    }
}

} // namespace

HazardRow hazardRow(const Project& project, const Hazard& hazard, const HazardScaling* scaling) {
    const QString name = QString::fromStdString(hazard.name).simplified();
    const QStringList notes = scalingNotes(hazard, scaling, Units(project.display));
    HazardRow row{notes.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, notes.join(", "))};
    QStringList help{row.text};
    if (const auto* code = std::get_if<CodeHazard>(&hazard.source))
        try {
            help << QString::fromStdString(codeSpectrum(*code).description);
        } catch (const InputError& error) {
            help << QString::fromUtf8(error.what());
        }
    const ImportedFile* file = fileOfHazard(hazard);
    if (file)
        help << QString::fromStdString(file->name + " (" + file->format + ')');
    if (const auto* record = std::get_if<RecordHazard>(&hazard.source); record && record->match)
        help << HazardPanel::tr("Scaled to %1").arg(QString::fromStdString(record->match->target));
    const std::vector<std::string> warnings =
        scaling ? scaling->warnings : (file ? file->warnings : std::vector<std::string>());
    for (const std::string& warning : warnings)
        help << QString::fromStdString(warning);
    row.help = help.join('\n');
    row.warns = !warnings.empty();
    if (!project.goal)
        return row;
    addLevelLines(row, *project.goal, hazard, scaling);
    const Goal::Method method = project.goal->method;
    if ((method == Goal::Method::Spectrum || method == Goal::Method::Records) && !hazard.isDoubleImpulse())
        row.tick = goalCovers(*project.goal, hazard) ? Qt::Checked : Qt::Unchecked;
    return row;
}

} // namespace dashpot::ui
