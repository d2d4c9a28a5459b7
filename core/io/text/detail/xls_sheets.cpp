#include "core/io/text/detail/sheet_grid.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QDir>
#include <QTemporaryFile>

#include <freexl.h>

#include <cmath>
#include <memory>

namespace dashpot::detail {
namespace {

void requireXlsRead(int status) {
    if (status != FREEXL_OK)
        throw InputError("", sentence("this Office file is damaged, encrypted or not a workbook; save it as .xlsx"));
}

SheetCell xlsCell(const FreeXL_CellValue& stored) {
    if (stored.type == FREEXL_CELL_INT)
        return {.kind = SheetCell::Kind::Number, .content = std::to_string(stored.value.int_value)};
    if (stored.type == FREEXL_CELL_DOUBLE)
        return {.kind = std::isfinite(stored.value.double_value) ? SheetCell::Kind::Number : SheetCell::Kind::Text,
                .content = fmt::format("{}", stored.value.double_value)};
    if (stored.type == FREEXL_CELL_NULL)
        return {};
    return {.content = QString::fromUtf8(stored.value.text_value).remove(u'"').simplified().toStdString()};
}

SheetGrid gridOfActiveSheet(const void* workbook, std::size_t& bytes) {
    unsigned int rows = 0;
    unsigned short columns = 0;
    requireXlsRead(freexl_worksheet_dimensions(workbook, &rows, &columns));
    SheetGrid grid;
    for (unsigned int row = 0; row < rows && columns > 0; ++row)
        for (unsigned short column = 0; column < columns; ++column) {
            FreeXL_CellValue stored{};
            requireXlsRead(freexl_get_cell_value(workbook, row, column, &stored));
            SheetCell cell = xlsCell(stored);
            cell.row = row + 1;
            cell.column = static_cast<std::uint16_t>(column + 1);
            if ((bytes += cell.content.size()) > limits::fileBytes)
                throw InputError("", sentence("the sheet exceeds the limit of {} MB", limits::fileBytes >> 20));
            if (!cell.content.empty())
                grid.cells.push_back(std::move(cell));
        }
    return grid;
}

} // namespace

std::vector<StoredSheet> xlsSheets(std::string_view bytes) {
    QTemporaryFile copy; // FreeXL reads only from a path.
    const auto size = static_cast<qint64>(bytes.size());
    if (!copy.open() || copy.write(bytes.data(), size) != size || !copy.flush())
        throw InputError("", sentence("an .xls workbook is read from a copy in {}, which could not be written",
                                      QDir::tempPath().toStdString()));
    const void* handle = nullptr;
    const int opened = freexl_open(QFile::encodeName(copy.fileName()).constData(), &handle);
    const std::unique_ptr<const void, int (*)(const void*)> workbook(handle, freexl_close); // Also after a failure.
    requireXlsRead(opened);
    unsigned int protection = 0;
    unsigned int count = 0;
    requireXlsRead(freexl_get_info(handle, FREEXL_BIFF_PASSWORD, &protection));
    requireXlsRead(protection == FREEXL_BIFF_OBFUSCATED ? FREEXL_INVALID_HANDLE : FREEXL_OK);
    requireXlsRead(freexl_get_info(handle, FREEXL_BIFF_SHEET_COUNT, &count));
    std::vector<StoredSheet> sheets;
    std::size_t textBytes = 0;
    for (unsigned int i = 0; i < count; ++i) {
        const char* name = nullptr;
        requireXlsRead(freexl_get_worksheet_name(handle, static_cast<unsigned short>(i), &name));
        requireXlsRead(freexl_select_active_worksheet(handle, static_cast<unsigned short>(i)));
        if (SheetGrid grid = gridOfActiveSheet(handle, textBytes); !grid.cells.empty())
            sheets.push_back({QString::fromUtf8(name).toStdString(), [grid = std::move(grid)] { return grid; }});
    }
    return sheets;
}

} // namespace dashpot::detail
