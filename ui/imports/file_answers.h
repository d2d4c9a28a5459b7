#pragma once

#include "core/io/earthquake_files.h"
#include "ui/editors/hazards/hazard_fields.h"

#include <QCoreApplication>

class QCheckBox;

namespace dashpot::ui {

/// What the user says about one earthquake file. Rows that are seldom needed stay out of sight until the file asks.
class FileAnswers : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FileAnswers)
public:
    /// `answered` gets the file with its new kind or options.
    explicit FileAnswers(std::function<void(EarthquakeFile)> answered);

    void showFile(const EarthquakeFile& source, const EarthquakeReading& reading);
    /// Gives the keyboard to the row that answers the file's question.
    void focusQuestion();

private:
    using Kind = EarthquakeFile::Kind;
    struct Row {
        std::string key;
        Kind of = Kind::ByContent; ///< Records, spectra or both.
        bool seldom = false;
        QWidget* control = nullptr;
        std::function<void(const std::optional<Parameter>&)> show;
    };

    void addChoice(Row row, const FieldText& text, const std::vector<std::string>& values, QStringList labels = {});
    void addNumber(Row row, const FieldText& text, Dimension dimension);
    void addUnitRow();
    void addColumnRow();
    void addSheetRow();
    void answerUnit();
    void answer(const std::string& key, const std::optional<Parameter>& value);
    void showRows();

    std::function<void(EarthquakeFile)> m_answered;
    EarthquakeFile m_source;
    EarthquakeReading m_reading;
    QFormLayout* m_form;
    QComboBox* m_kind;
    QCheckBox* m_more;
    QComboBox* m_unit = nullptr;
    NumberField* m_unitFactor = nullptr;
    std::vector<Row> m_rows;
};

} // namespace dashpot::ui
