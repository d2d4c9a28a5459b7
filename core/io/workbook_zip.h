#pragma once

#include <QFile>

namespace dashpot {

/// Lets libxlsxwriter write its zip while QuaZip is loaded. One must be alive in the thread that closes a workbook.
///
/// QuaZip exports its own copy of minizip, and on ELF systems libxlsxwriter's calls bind to that. The copy works alike,
/// but its zipOpen() takes a QIODevice where minizip's takes a path, so that the call crashes. Ours stands in for it.
class WorkbookZip {
public:
    WorkbookZip();
    ~WorkbookZip();
    Q_DISABLE_COPY_MOVE(WorkbookZip)

private:
    QFile m_file;
};

} // namespace dashpot
