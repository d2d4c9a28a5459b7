#include "core/model/version.h"

namespace dashpot {

const char* programVersion() {
    return DASHPOT_VERSION;
}

} // namespace dashpot
