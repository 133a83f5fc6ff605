// The suites that every family runs. The including file says which family it is.

#include "inputs.h"

#include "basics.h"
#include "arithmetic.h"
#include "substitution.h"
#include "subresultant.h"
#include "factors.h"
#include "lenient.h"
