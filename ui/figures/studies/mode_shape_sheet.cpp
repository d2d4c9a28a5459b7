#include "ui/figures/studies/mode_shape_sheet.h"

#include "core/analysis/linear/modes.h"
#include "core/identify/model_update.h"
#include "ui/figures/studies/identification_sheets.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {
namespace {

struct ModeShapeSheet {
    Q_DECLARE_TR_FUNCTIONS(ModeShapeSheet)
public:
    static Table pairTable(const std::vector<ModePair>& pairs) {
        Table table{
            tr("Measured and model modes"),
            {{tr("Mode")},
             {"f", "Hz", tr("The undamped natural frequency.")},
             {"h", "%", tr("The damping ratio.")},
             {tr("Model mode")},
             {tr("Model f"), "Hz"},
             {tr("Difference"), "%", tr("The model frequency divided by the measured frequency, minus 1.")},
             {"MAC", {}, tr("The modal assurance criterion at the sensors: 1 where the shapes are the same.")}}};
        for (const ModePair& pair : pairs) {
            const auto ofModel = [&](const Cell& cell) { return pair.model ? cell : Cell::none(); };
            const double difference = 100 * (pair.modelFrequency / pair.estimate.frequency - 1);
            table.rows.push_back(
                {QString::number(pair.measured + 1), Cell::of(pair.estimate.frequency),
                 Cell::of(100 * pair.estimate.dampingRatio, 3), ofModel(QString::number(pair.model.value_or(0) + 1)),
                 ofModel(Cell::of(pair.modelFrequency)), ofModel({QString::number(difference, 'f', 1), difference}),
                 pair.assurance ? Cell::of(*pair.assurance, 3) : Cell::none()});
        }
        return table;
    }

    /// Against the floors, with the model's shape scaled to fit, or against the channels where the floors are unknown.
    static Figure shapeFigure(const Modes& modes, const Measurement& measurement, const ModePair& pair,
                              const std::vector<double>& shape) {
        const bool byFloor = measurement.channels.front().floor.has_value();
        Series measured{tr("Measured"), {}, Style::data(0), byFloor ? Series::Kind::Markers : Series::Kind::Bars};
        QStringList names;
        double together = 0;
        double squares = 0;
        for (std::size_t k = 0; k < shape.size(); ++k) {
            const std::size_t floor = measurement.channels[k].floor.value_or(k);
            names << QString::fromStdString(measurement.channels[k].name);
            measured.points.emplace_back(shape[k], static_cast<double>(floor));
            const double ofModel = pair.assurance && pair.model && floor > 0 ? modes.shape[*pair.model][floor - 1] : 0;
            together += ofModel * shape[k];
            squares += ofModel * ofModel;
        }
        Figure figure{
            tr("Mode %1, %2 Hz").arg(QString::number(pair.measured + 1), formatNumber(pair.estimate.frequency, 3)),
            Axis::centred(tr("Relative amplitude")),
            byFloor ? Axis::floors(modes.shape.front().size()) : Axis::named(names)};
        if (pair.model && squares > 0)
            figure.series.push_back({tr("Model", "of the building"),
                                     groundedPoints(modes.shape[*pair.model], together / squares), Style::before()});
        figure.series.push_back(std::move(measured));
        return figure;
    }

    static StudySheet build(const Building& building, const Measurement& measurement, const MethodResult& result) {
        const std::vector<ModePair> pairs = pairModes(building, measurement, result);
        const Modes modes = computeModes(building);
        StudySheet sheet{
            tr("Modes identified by %1.").arg(IdentificationSheets::methodName(result)), {}, pairTable(pairs)};
        for (const ModePair& pair : pairs)
            if (const std::vector<double>& shape = result.modes[pair.measured].shape; shape.size() > 1)
                sheet.figures.push_back(shapeFigure(modes, measurement, pair, shape));
        if (sheet.figures.empty())
            sheet.summary +=
                ' ' + tr("Mode shapes require a measured file with several channels that are analysed together.");
        else if (!measurement.channels.front().floor)
            sheet.summary += ' ' + tr("The sensor floors are not given, so the modes are paired with the model's in "
                                      "order, and their shapes are not compared.");
        return sheet;
    }
};

} // namespace

StudySheet modeShapeSheet(const Building& building, const Measurement& measurement, const MethodResult& result) {
    return ModeShapeSheet::build(building, measurement, result);
}

} // namespace dashpot::ui
