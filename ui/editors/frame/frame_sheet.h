#pragma once

#include "ui/editors/frame/frame_lists.h"

#include <QCoreApplication>
#include <QWidget>

class QTableView;

namespace dashpot::ui {

class FrameSheetModel;
class Notice;
class Session;

/// One of the frame's lists as an editable table, with Add and Remove. An entry goes to every selected cell of its
/// column, and cells copy and paste with a spreadsheet. A refused entry is explained under the table.
class FrameSheet : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FrameSheet)
public:
    FrameSheet(Session& session, FrameList (*list)(const Units&), QWidget* parent = nullptr);

    [[nodiscard]] QString title() const;
    void chooseRow(std::size_t row);
    /// Called with the current row, or -1.
    void onRowChosen(std::function<void(int)> chosen);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool change(const std::function<void(FrameModel&)>& edit);
    bool enter(const QModelIndex& cell, const QString& text);
    void removeSelected();
    void copy() const;
    void paste();

    Session& m_session;
    FrameSheetModel* m_model;
    QTableView* m_view;
    Notice* m_refusal;
};

} // namespace dashpot::ui
