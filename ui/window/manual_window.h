#pragma once

#include <QCoreApplication>
#include <QWidget>

class QLineEdit;
class QListWidget;
class QTextBrowser;
class QUrl;

namespace dashpot::ui {

/// The pages of docs/, which are built into the program, in the order in which the README lists them.
class ManualWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ManualWindow)
public:
    explicit ManualWindow(QWidget* parent);

private:
    void showContents();
    void followPage(const QUrl& page);
    void filter();

    QLineEdit* m_search;
    QListWidget* m_contents;
    QTextBrowser* m_browser;
};

/// Brings the manual of `window` to the front, making it first if need be.
void showManual(QWidget& window);

} // namespace dashpot::ui
