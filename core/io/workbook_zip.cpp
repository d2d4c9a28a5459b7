#include "core/io/workbook_zip.h"

#include <quazip/zip.h>

namespace dashpot {
namespace {

thread_local QFile* workbookZipFile = nullptr;

} // namespace

WorkbookZip::WorkbookZip() {
    workbookZipFile = &m_file;
}

WorkbookZip::~WorkbookZip() {
    workbookZipFile = nullptr;
}

} // namespace dashpot

#ifdef __ELF__
/// `file` is a path. QuaZip's own classes never call this function.
extern "C" [[gnu::visibility("default")]] zipFile zipOpen(voidpf file, int append) {
    QFile* device = dashpot::workbookZipFile;
    if (device == nullptr)
        return nullptr;
    device->setFileName(QFile::decodeName(static_cast<const char*>(file)));
    zipFile zip = zipOpen2(static_cast<QIODevice*>(device), append, nullptr, nullptr);
    if (zip != nullptr)
        zipClearFlags(zip, ZIP_WRITE_DATA_DESCRIPTOR);
    return zip;
}
#endif
