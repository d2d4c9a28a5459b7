#pragma once

#include "core/model/error.h"
#include "ui/widgets/units.h"

#include <QLineEdit>

#include <functional>

namespace dashpot::ui {

/// Reads what a user typed in display units, as SI. Takes "1/150", and "0.5%" for a share or a drift ratio.
/// Throws InputError, whose cause says what is wrong.
[[nodiscard]] double parseEntry(const QString& text, Dimension dimension, const Units& units);

/// Throws InputError unless the entry is a whole number in this range. A project file holds no larger index.
[[nodiscard]] std::size_t wholeEntry(double value, double least = 1, double most = 1e9);

/// An error's cause without the SI value that it quotes, for showing beside an entry typed in other units.
[[nodiscard]] QString entryReason(const InputError& error);

/// A line for one number, with its unit inside. A refused entry stays, marked in red with the reason.
class NumberField : public QLineEdit {
public:
    /// Takes the SI value (none for a blank, where that is allowed), and returns the reason to refuse it, if any:
    /// usually `return document.edit(...)`.
    using Commit = std::function<std::optional<InputError>(std::optional<double>)>;

    /// `name` is the accessible name, and `help` the tooltip that defines the quantity.
    NumberField(Dimension dimension, const QString& name, const QString& help, QWidget* parent = nullptr);

    /// Called on Enter or on leaving the field, when the text has changed. Escape puts the last value back.
    void onCommit(Commit commit) { m_commit = std::move(commit); }
    /// Lets the field be blank, and shows what blank means: "none", "rigid".
    void allowBlank(const QString& meaning);
    void setDimension(Dimension dimension);
    /// Shows a value. Text that the user is still typing is left alone unless the value or the units changed.
    void setValue(std::optional<double> si, const Units& units = Units());
    /// For a damping coefficient: the exponent of its power law, which decides its unit.
    void setExponent(double exponent);

    /// The last value set or accepted, in SI.
    [[nodiscard]] std::optional<double> value() const { return m_value; }
    /// Marks the field with a reason found elsewhere. Empty clears it.
    void setError(const QString& reason);
    [[nodiscard]] const QString& error() const { return m_error; }
    [[nodiscard]] QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commitText();
    void showValue();
    [[nodiscard]] QString valueText() const;
    [[nodiscard]] QString unitText() const;

    Dimension m_dimension;
    double m_exponent = 1;
    Units m_units;
    QString m_help;
    QString m_error;
    bool m_blankAllowed = false;
    std::optional<double> m_value;
    Commit m_commit;
};

} // namespace dashpot::ui
