#pragma once

#include "ui/widgets/number_field.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

namespace dashpot::ui {

/// Rows of entries under headings, which scroll.
class FieldGrid : public QScrollArea {
public:
    FieldGrid(QStringList headings, Units units) : m_headings(std::move(headings)), m_units(std::move(units)) {
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        clear();
    }

    /// Leaves the headings. A control may ask for it, since the old ones go only later.
    void clear() {
        if (QWidget* old = takeWidget())
            old->deleteLater();
        setWidget(new QWidget);
        m_grid = new QGridLayout(widget());
        m_grid->setContentsMargins({});
        m_grid->setAlignment(Qt::AlignTop);
        m_grid->setVerticalSpacing(2);
        m_row = m_column = 0;
        for (const QString& heading : m_headings)
            add(new QLabel(heading));
    }

    /// `name` ends the accessible names of the row's fields.
    void startRow(QString name) {
        m_rowName = std::move(name);
        ++m_row;
        m_column = 0;
    }

    void add(QWidget* control) { m_grid->addWidget(control, m_row, m_column++); }

    NumberField* addNumber(Dimension dimension, std::optional<double> value, NumberField::Commit commit) {
        auto* field = new NumberField(dimension, m_headings.at(m_column) + ", " + m_rowName, {});
        field->setValue(value, m_units);
        field->onCommit(std::move(commit));
        add(field);
        return field;
    }

private:
    QStringList m_headings;
    Units m_units;
    QGridLayout* m_grid = nullptr;
    QString m_rowName;
    int m_row = 0;
    int m_column = 0;
};

} // namespace dashpot::ui
