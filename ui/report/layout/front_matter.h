#pragma once

#include "ui/report/layout/page_flow.h"

// What stands before the report's sections.
namespace dashpot::ui {

/// The title, the logo, the date and the notes, and the box for those who prepared and checked the report.
void addTitleBlock(PageFlow& flow, const ReportSettings& settings);

/// The list of the chapters. Its page numbers are filled in once all the pages are set.
class Contents {
public:
    void add(PageFlow& flow, const ReportPages& report, const std::vector<Chapter>& chapters);
    void addPageNumbers(const PageFlow& flow, ReportPages& report) const;

private:
    struct Entry {
        std::size_t page = 0;
        double top = 0;
    };
    std::vector<Entry> m_entries;
};

} // namespace dashpot::ui
