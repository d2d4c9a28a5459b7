#pragma once

#include <QPointF>
#include <QStringList>

#include <optional>
#include <vector>

// A figure as a plain value: build it in any thread, then show it in a FigureView, put it in the report or save it.
// Numbers are in display units, and every string is plain text.
namespace dashpot::ui {

struct Axis {
    enum class Scale {
        Linear,
        Log,     ///< Points at or below 0 are left out.
        Count,   ///< Linear, with whole-number ticks: steps, modes, model orders.
        Story,   ///< Values are story numbers from 1. Runs from 0.5 to `count` + 0.5.
        Floor,   ///< Values are floor numbers, 0 being the ground. Runs from 0 to `count`, level with a Story axis.
        Category ///< Values are indices into `categories`.
    };
    enum class Format {
        Number,
        Fraction, ///< The value 0.005 reads "1/200".
        Percent   ///< The value 0.005 reads "0.5", and the axis's unit "%".
    };

    QString title;
    QString unit; ///< Shown in brackets after the title.
    Scale scale = Scale::Linear;
    Format format = Format::Number;
    std::optional<double> min; ///< Absent: a round number that holds the data.
    std::optional<double> max;
    bool fromZero = true;   ///< A Linear or Count range holds 0.
    bool symmetric = false; ///< A Linear range is centred on 0: histories, loops, mode shapes.
    std::size_t count = 0;  ///< Story and Floor: the number of stories.
    QStringList categories;

    [[nodiscard]] static Axis linear(QString title, QString unit = {});
    [[nodiscard]] static Axis centred(QString title, QString unit = {});
    [[nodiscard]] static Axis log(QString title, QString unit = {});
    [[nodiscard]] static Axis counting(QString title);
    [[nodiscard]] static Axis stories(std::size_t count);
    [[nodiscard]] static Axis floors(std::size_t storyCount);
    [[nodiscard]] static Axis named(QStringList categories);

    /// "Drift (mm)".
    [[nodiscard]] QString label() const;
    bool operator==(const Axis&) const = default;
};

/// How a series or a mark looks. Colours, dashes and markers come from one palette (figure_theme.h).
struct Style {
    enum class Role {
        Data,     ///< Entry `index` of the palette. Entries differ in colour, dash and marker.
        Estimate, ///< The colour of entry `index`, but thin and dashed, with hollow markers and bars.
        Before,   ///< The building without added dampers: grey.
        Limit,    ///< A limit or a target: red and dashed.
        Bound,    ///< A bound or a guide: thin, grey and dotted; hollow bars.
        Faint,    ///< One of many, such as a record behind the mean: a pale hairline in the colour of `index`.
        Ink       ///< The text colour, solid.
    };
    Role role = Role::Data;
    int index = 0;

    [[nodiscard]] static Style data(std::size_t index) { return {Role::Data, static_cast<int>(index)}; }
    [[nodiscard]] static Style estimate(std::size_t index = 0) { return {Role::Estimate, static_cast<int>(index)}; }
    [[nodiscard]] static Style faint(std::size_t index = 0) { return {Role::Faint, static_cast<int>(index)}; }
    [[nodiscard]] static Style before() { return {Role::Before}; }
    [[nodiscard]] static Style limit() { return {Role::Limit}; }
    [[nodiscard]] static Style bound() { return {Role::Bound}; }
    [[nodiscard]] static Style ink() { return {Role::Ink}; }
    bool operator==(const Style&) const = default;
};

struct Series {
    enum class Kind {
        Line,       ///< Joined in list order, so x may double back. A long one is thinned for drawing, not for export.
        MarkedLine, ///< With markers, on fewer points where they would crowd.
        Markers,
        Bars ///< From 0: horizontal where y is a Story, Floor or Category axis, else vertical. Several stand side by
             ///< side, but those of role Bound lie behind the whole group.
    };
    QString name;                ///< Empty: not in the legend. Series that share a name share one entry.
    std::vector<QPointF> points; ///< Those that are not finite are left out.
    Style style;
    Kind kind = Kind::Line;
    bool operator==(const Series&) const = default;
};

/// A line across the whole plot. It widens a range that is not fixed.
struct ReferenceLine {
    Qt::Orientation orientation = Qt::Vertical; ///< Vertical: at x = `value`.
    double value = 0;
    QString label; ///< Left out where it would cover another label.
    Style style = Style::bound();
    bool operator==(const ReferenceLine&) const = default;
};

/// A ringed point, such as the governing story.
struct MarkedPoint {
    QPointF at;
    QString label;
    Style style = Style::ink();
    bool operator==(const MarkedPoint&) const = default;
};

struct Figure {
    QString title;
    Axis x;
    Axis y;
    std::vector<Series> series; ///< Later ones lie on top.
    std::vector<ReferenceLine> lines;
    std::vector<MarkedPoint> marks;
    bool legend = true;
    bool operator==(const Figure&) const = default;
};

/// (x[i] × xFactor, y[i] × yFactor), as far as both lists go.
[[nodiscard]] std::vector<QPointF> pairedPoints(const std::vector<double>& x, const std::vector<double>& y,
                                                double xFactor = 1, double yFactor = 1);

/// (i × step, values[i] × factor): a history.
[[nodiscard]] std::vector<QPointF> sampledPoints(double step, const std::vector<double>& values, double factor = 1);

/// (values[i] × factor, i + 1): a profile for a Story or a Floor axis.
[[nodiscard]] std::vector<QPointF> storyPoints(const std::vector<double>& values, double factor = 1);

/// The same with (0, 0) first: a displaced shape for a Floor axis.
[[nodiscard]] std::vector<QPointF> groundedPoints(const std::vector<double>& values, double factor = 1);

/// A value that is constant over each story, as a staircase for a Story or a Floor `axis`: a limit.
[[nodiscard]] std::vector<QPointF> steppedPoints(const std::vector<double>& values, const Axis& axis,
                                                 double factor = 1);

} // namespace dashpot::ui
