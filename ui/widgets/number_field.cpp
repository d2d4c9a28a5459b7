#include "ui/widgets/number_field.h"

#include "core/io/text/typed_number.h"
#include "core/model/text.h"
#include "ui/widgets/refusal_note.h"
#include "ui/widgets/theme.h"

#include <QKeyEvent>
#include <QPainter>

#include <cmath>

namespace dashpot::ui {
namespace {

double plainEntry(const QString& text) {
    const std::string typed = text.trimmed().toStdString();
    const std::optional<double> withPoint = parseNumber(typed, DecimalMark::Point);
    const std::optional<double> withComma = text.contains(',') ? parseNumber(typed, DecimalMark::Comma) : std::nullopt;
    if (withPoint && withComma && *withPoint != *withComma)
        throw InputError("",
                         sentence("\"{}\" is ambiguous: enter it without the comma, or with a decimal point", typed));
    if (!withPoint && !withComma)
        throw InputError("",
                         typed.empty() ? sentence("a number is required") : sentence("\"{}\" is not a number", typed));
    return withPoint ? *withPoint : *withComma;
}

} // namespace

double parseEntry(const QString& text, Dimension dimension, const Units& units) {
    const QString entry = text.normalized(QString::NormalizationForm_KC).replace(QChar(0x2212), '-').trimmed();
    if ((dimension == Dimension::Percent || dimension == Dimension::DriftRatio) && entry.endsWith('%'))
        return plainEntry(entry.chopped(1)) / 100;
    if (entry.count('/') == 1) {
        const double ratio = plainEntry(entry.section('/', 0, 0)) / plainEntry(entry.section('/', 1));
        if (!std::isfinite(ratio))
            throw InputError("", sentence("the denominator of a fraction cannot be 0"));
        return dimension == Dimension::Percent ? ratio : units.si(ratio, dimension);
    }
    const double value = plainEntry(entry);
    if (dimension == Dimension::DriftRatio && units.display().driftAsPercent)
        return value / 100;
    if (dimension == Dimension::DriftRatio && std::abs(value) > 0.1)
        throw InputError("", sentence("a drift ratio of {0:g} is beyond collapse: enter {0:g}% or 1/N", value));
    return units.si(value, dimension);
}

std::size_t wholeEntry(double value, double least, double most) {
    if (!(value >= least && value <= most) || value != std::floor(value))
        throw InputError("", sentence("a whole number from {:.0f} to {:.0f} is required", least, most));
    return static_cast<std::size_t>(value);
}

QString entryReason(const InputError& error) {
    // The core quotes the value in SI, which is not what was typed.
    const QString beforeValue = QString::fromStdString(sentence(", but is "));
    QString reason = QString::fromStdString(error.cause()).section(beforeValue, 0, 0);
    if (!error.field().empty() && reason.startsWith(QString::fromStdString(error.field())))
        reason.replace('_', ' ');
    return reason.left(1).toUpper() + reason.mid(1);
}

NumberField::NumberField(Dimension dimension, const QString& name, const QString& help, QWidget* parent)
    : QLineEdit(parent), m_dimension(dimension), m_help(help) {
    setAccessibleName(name);
    setAlignment(Qt::AlignRight);
    connect(this, &QLineEdit::editingFinished, this, [this] { commitText(); });
    showValue();
}

void NumberField::allowBlank(const QString& meaning) {
    m_blankAllowed = true;
    setPlaceholderText(meaning);
}

void NumberField::setDimension(Dimension dimension) {
    if (std::exchange(m_dimension, dimension) != dimension)
        showValue();
}

void NumberField::setExponent(double exponent) {
    if (std::exchange(m_exponent, exponent) != exponent)
        showValue();
}

void NumberField::setValue(std::optional<double> si, const Units& units) {
    if (si == m_value && units.display() == m_units.display())
        return;
    m_value = si;
    m_units = units;
    showValue();
}

void NumberField::setError(const QString& reason) {
    m_error = reason;
    setToolTip(plainToolTip(reason.isEmpty() ? m_help : reason));
    setAccessibleDescription(reason.isEmpty() ? m_help : reason);
    showRefusal(*this, reason);
    update();
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance("00000000" + unitText()) + 16, QLineEdit::sizeHint().height()};
}

QString NumberField::unitText() const {
    return m_dimension == Dimension::Damping ? m_units.dampingSymbol(m_exponent) : m_units.symbol(m_dimension);
}

QString NumberField::valueText() const {
    if (!m_value)
        return {};
    if (m_dimension == Dimension::Damping)
        return fieldNumber(*m_value * m_units.dampingFactor(m_exponent));
    if (m_dimension != Dimension::DriftRatio)
        return fieldNumber(m_units.shown(*m_value, m_dimension));
    if (m_units.display().driftAsPercent || *m_value <= 0)
        return fieldNumber(100 * *m_value) + '%';
    return "1/" + fieldNumber(1 / *m_value);
}

void NumberField::showValue() {
    const QString unit = unitText();
    setTextMargins(0, 0, unit.isEmpty() ? 0 : fontMetrics().horizontalAdvance(unit) + 5, 0);
    setText(valueText());
    setError({});
}

void NumberField::commitText() {
    if (text() == valueText()) { // Keeps the digits that the text does not show.
        setError({});
        return;
    }
    const std::optional<double> before = m_value;
    std::optional<InputError> refusal;
    try {
        std::optional<double> entered;
        if (!m_blankAllowed || !text().trimmed().isEmpty())
            entered = m_dimension == Dimension::Damping
                          ? parseEntry(text(), Dimension::None, m_units) / m_units.dampingFactor(m_exponent)
                          : parseEntry(text(), m_dimension, m_units);
        m_value = entered; // The commit may set another.
        if (m_commit)
            refusal = m_commit(entered);
    } catch (const InputError& error) {
        refusal = error;
    }
    if (!refusal) {
        showValue();
        return;
    }
    m_value = before;
    setError(entryReason(*refusal));
}

void NumberField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    painter.setPen(mutedColor(palette()));
    if (!text().isEmpty() || placeholderText().isEmpty() || hasFocus())
        painter.drawText(rect().adjusted(0, 0, -5, 0), Qt::AlignRight | Qt::AlignVCenter, unitText());
    if (m_error.isEmpty())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(toneColor(Tone::Bad, palette()), 2));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 2, 2);
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    const bool untouched = text() == valueText();
    if (event->key() == Qt::Key_Escape && !untouched)
        showValue();
    else
        QLineEdit::keyPressEvent(event);
}

bool NumberField::event(QEvent* event) {
    // With nothing being typed, undo and redo belong to the project, not to this line.
    if (event->type() == QEvent::ShortcutOverride && text() == valueText()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    return QLineEdit::event(event);
}

} // namespace dashpot::ui
