#include "reference/message.h"

#include <stdarg.h>
#include <stdio.h>

bool br_fail(struct br_message *message, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message->text, sizeof message->text, format, arguments);
    va_end(arguments);
    message->line = 0;
    return false;
}
