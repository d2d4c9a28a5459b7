#pragma once

#include "core/model/error.h"
#include "core/model/report_settings.h"
#include "ui/solver/runner.h"

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QToolButton;

namespace dashpot::ui {

class CheckList;
class NameBox;
class Notice;
class Session;

/// Edits the report's title block, paper, language, layouts and sections.
class ReportForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ReportForm)
public:
    explicit ReportForm(Session& session);

    /// Shows the project as it is now.
    void refresh();
    /// Puts words that are still being typed into the project. A pause in the typing does the same.
    void commitTyping();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addTitleBlock(QFormLayout& form);
    void addLine(QFormLayout& form, const QString& name, const QString& help, std::string ReportSettings::*member);
    void addContents(QFormLayout& form);
    void chooseLogo();
    void showWords(const ReportSettings& settings);
    void edit(const QString& text, const std::function<void(ReportSettings&)>& change);

    Session& m_session;
    std::vector<std::pair<QLineEdit*, std::string ReportSettings::*>> m_lines;
    QPlainTextEdit* m_notes;
    QPushButton* m_logo;
    QToolButton* m_noLogo;
    QComboBox* m_paper;
    QComboBox* m_language;
    NameBox* m_subject;
    CheckList* m_sections;
    CheckList* m_layouts;
    Notice* m_notice;
    QTimer m_typing; ///< Runs while typed words are not yet in the project.
    Runner m_logoReader{this};
};

} // namespace dashpot::ui
