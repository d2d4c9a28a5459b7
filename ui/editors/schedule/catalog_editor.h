#pragma once

#include "core/model/imported_file.h"
#include "ui/solver/runner.h"

#include <QCoreApplication>
#include <QWidget>

class QTableView;

namespace dashpot {
class MissingAnswer;
struct CatalogFile;
struct ScheduleSettings;
} // namespace dashpot

namespace dashpot::ui {

class Notice;
class Session;

/// The damper catalogue as a table to type into, with buttons that add, remove and import models.
class CatalogEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CatalogEditor)
public:
    explicit CatalogEditor(Session& session);

private:
    /// Returns whether the change was taken.
    bool change(const QString& text, const std::function<void(ScheduleSettings&)>& edit);
    void addModel();
    void removeModels();
    void chooseFile();
    void read(const QString& path, const Parameters& options);
    void ask(const QString& path, Parameters options, const MissingAnswer& missing);
    void take(const CatalogFile& file);

    Session& m_session;
    QTableView* m_table;
    Notice* m_notice;
    Runner m_reader{this};
};

} // namespace dashpot::ui
