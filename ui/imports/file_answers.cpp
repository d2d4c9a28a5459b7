#include "ui/imports/file_answers.h"

#include "core/io/text/decoding.h"
#include "core/io/text/motion_unit.h"
#include "core/io/text/typed_number.h"
#include "core/io/text/workbook.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include <fmt/core.h>

#include <functional>

namespace dashpot::ui {

FileAnswers::FileAnswers(std::function<void(EarthquakeFile)> answered)
    : m_answered(std::move(answered)), m_form(new QFormLayout(this)), m_more(new QCheckBox(tr("More options"))) {
    m_form->setContentsMargins({});
    m_kind = addChoiceRow(
        *m_form,
        {tr("File contents"), tr("Whether the file contains an acceleration time history or a response spectrum.")},
        {tr("Accelerogram"), tr("Response spectrum")}, [this](int index) {
            m_source.kind = index == 0 ? Kind::Record : Kind::Spectrum;
            answer("channel", std::nullopt);
        });
    addUnitRow();
    addNumber({"dt", Kind::Record},
              {tr("Time step"), tr("The time between samples. Unevenly spaced samples are resampled to it.")},
              Dimension::Time);
    addColumnRow();
    addNumber({"damping", Kind::Spectrum},
              {tr("Damping"), tr("The damping ratio of the spectrum in the file. It is converted to 5%.")},
              Dimension::Percent);
    addChoice({"axis", Kind::Spectrum, true}, {tr("First column"), tr("The abscissa of the spectrum.")},
              {"period", "frequency"}, {tr("Period (s)"), tr("Frequency (Hz)")});
    addChoice({"layout", Kind::Record, true}, {tr("Value order"), tr("How to read several values on a line.")},
              {"rows", "columns"}, {tr("Along rows: one record"), tr("Down columns: one per channel")});
    addChoice({"decimal", Kind::ByContent, true}, {tr("Decimal mark"), tr("The decimal separator used in the file.")},
              {"point", "comma"}, {tr("Point: 1.25"), tr("Comma: 1,25")});
    addChoice({"encoding", Kind::ByContent, true}, {tr("Encoding"), tr("The character encoding of the file.")},
              encodingNames());
    addNumber({"skip_lines", Kind::ByContent, true},
              {tr("Header lines"), tr("The number of lines above the values, in a file of unrecognised format.")},
              Dimension::None);
    addSheetRow();
    addChoice({"hidden", Kind::ByContent, true},
              {tr("Hidden cells"), tr("What to do with a workbook's hidden rows and columns.")}, {"skip", "read"},
              {tr("Ignore"), tr("Include")});
    m_more->setToolTip(tr("Show the less common options."));
    connect(m_more, &QCheckBox::toggled, this, [this] { showRows(); });
    m_form->addRow(QString(), m_more);
    showRows();
}

void FileAnswers::addChoice(Row row, const FieldText& text, const std::vector<std::string>& values,
                            QStringList labels) {
    if (labels.isEmpty())
        for (const std::string& value : values)
            labels << QString::fromStdString(value);
    labels.prepend(QString());
    QComboBox* box = addChoiceRow(*m_form, text, labels, [this, key = row.key, values](int index) {
        answer(key, index > 0 ? std::optional<Parameter>(values[static_cast<std::size_t>(index - 1)]) : std::nullopt);
    });
    row.control = box;
    row.show = [this, box, values, key = row.key](const std::optional<Parameter>& value) {
        const bool asked = m_reading.question && m_reading.question->field() == key;
        box->setItemText(0, asked ? tr("Choose…") : tr("From the file"));
        box->setCurrentIndex(0);
        for (std::size_t i = 0; i < values.size(); ++i)
            if (value == Parameter(values[i]))
                box->setCurrentIndex(static_cast<int>(i + 1));
    };
    m_rows.push_back(std::move(row));
}

void FileAnswers::addNumber(Row row, const FieldText& text, Dimension dimension) {
    NumberField* field = addNumberRow(*m_form, text, dimension, [this, key = row.key](std::optional<double> value) {
        answer(key, value ? std::optional<Parameter>(*value) : std::nullopt);
        return std::nullopt;
    });
    row.control = field;
    row.show = [this, field, key = row.key](const std::optional<Parameter>& value) {
        field->allowBlank(m_reading.question && m_reading.question->field() == key ? tr("required")
                                                                                   : tr("from the file"));
        field->setValue(value ? std::optional(std::get<double>(*value)) : std::nullopt);
    };
    m_rows.push_back(std::move(row));
}

/// The option is one text, such as "0.1 gal". Its unit and its factor have a row each.
void FileAnswers::addUnitRow() {
    const auto shown = [](const std::string& unit) { return QString::fromStdString(unit).replace("/s2", "/s²"); };
    m_unit = addChoiceRow(*m_form, {tr("Unit"), tr("The unit of the numbers in the file. 1 gal is 1 cm/s².")},
                          {QString()}, [this](int) { answerUnit(); });
    for (const std::string& unit : motionUnitNames())
        m_unit->addItem(shown(unit), QString::fromStdString(unit));
    m_unitFactor = addNumberRow(
        *m_form,
        {tr("Unit factor"), tr("The value of 1 in the file, in that unit: 10 for ×10 gal, or the value of one count.")},
        Dimension::None, [this](std::optional<double> factor) -> std::optional<InputError> {
            if (factor && !(*factor > 0))
                return InputError("", tr("the factor must be greater than 0").toStdString());
            m_unitFactor->setValue(factor);
            if (m_unit->currentIndex() > 0)
                answerUnit();
            return std::nullopt;
        });
    m_unitFactor->allowBlank(QStringLiteral("1"));
    const auto show = [this, shown](const std::optional<Parameter>& value) {
        const bool asked = m_reading.question && m_reading.question->field() == "unit";
        m_unit->setItemText(0, asked ? tr("Choose…")
                               : value || m_reading.channels.empty()
                                   ? tr("From the file")
                                   : tr("From the file: %1").arg(shown(m_reading.channels[0].unit)));
        const QStringList words =
            value ? QString::fromStdString(std::get<std::string>(*value)).split(' ') : QStringList();
        m_unit->setCurrentIndex(value ? m_unit->findData(words.last()) : 0);
        m_unitFactor->setValue(words.size() > 1 ? parseNumber(words.first().toStdString()) : std::nullopt);
        m_form->setRowVisible(m_unitFactor, asked || value || m_more->isChecked());
    };
    m_rows.push_back({"unit", Kind::ByContent, false, m_unit, show});
}

void FileAnswers::answerUnit() {
    const std::string unit = m_unit->currentData().toString().toStdString();
    const std::optional<double> factor = m_unitFactor->value();
    answer("unit", unit.empty() ? std::nullopt
                                : std::optional<Parameter>(factor ? fmt::format("{:.9g} {}", *factor, unit) : unit));
}

void FileAnswers::addColumnRow() {
    QComboBox* box = addChoiceRow(*m_form, {tr("Column"), tr("Which of the file's spectra to import.")}, {},
                                  [this](int index) { answer("channel", index + 1.0); });
    const auto show = [this, box](const std::optional<Parameter>& value) {
        box->clear();
        for (const std::string& column : m_reading.columns)
            box->addItem(QString::fromStdString(excerpt(column)));
        if (value)
            box->setCurrentIndex(static_cast<int>(std::get<double>(*value)) - 1);
        else if (!m_reading.channels.empty())
            box->setCurrentText(QString::fromStdString(excerpt(m_reading.channels[0].label)));
    };
    m_rows.push_back({"channel", Kind::Spectrum, false, box, show});
}

void FileAnswers::addSheetRow() {
    auto* line = new QLineEdit;
    line->setAccessibleName(tr("Sheet"));
    line->setToolTip(tr("The name of the workbook's sheet to read."));
    line->setPlaceholderText(tr("first sheet"));
    connect(line, &QLineEdit::editingFinished, this, [this, line] {
        if (line->isModified())
            answer("sheet",
                   line->text().isEmpty() ? std::nullopt : std::optional<Parameter>(line->text().toStdString()));
    });
    m_form->addRow(line->accessibleName(), line);
    const auto show = [line](const std::optional<Parameter>& value) {
        line->setText(value ? QString::fromStdString(std::get<std::string>(*value)) : QString());
    };
    m_rows.push_back({"sheet", Kind::ByContent, true, line, show});
}

void FileAnswers::answer(const std::string& key, const std::optional<Parameter>& value) {
    if (value)
        m_source.file.options[key] = *value;
    else
        m_source.file.options.erase(key);
    m_answered(m_source);
}

void FileAnswers::showFile(const EarthquakeFile& source, const EarthquakeReading& reading) {
    m_source = source;
    m_reading = reading;
    showRows();
}

void FileAnswers::showRows() {
    const Parameters& options = m_source.file.options;
    const bool workbook = m_source.file.bytes && startsAsWorkbook(*m_source.file.bytes);
    setEnabled(m_source.file.bytes != nullptr);
    m_kind->setCurrentIndex(m_reading.spectrum ? 1 : 0);
    for (const Row& row : m_rows) {
        const auto given = options.find(row.key);
        const bool asked = m_reading.question && m_reading.question->field() == row.key;
        const bool fits = row.of == Kind::ByContent || (row.of == Kind::Spectrum) == m_reading.spectrum;
        const bool wanted =
            row.key == "sheet" ? workbook : (!row.seldom || m_more->isChecked()) && (workbook || row.key != "hidden");
        m_form->setRowVisible(row.control, fits && (wanted || asked || given != options.end()));
        QFont font = this->font();
        font.setBold(asked);
        m_form->labelForField(row.control)->setFont(font);
        row.show(given == options.end() ? std::nullopt : std::optional(given->second));
    }
}

void FileAnswers::focusQuestion() {
    for (const Row& row : m_rows)
        if (m_reading.question && m_reading.question->field() == row.key)
            row.control->setFocus();
}

} // namespace dashpot::ui
