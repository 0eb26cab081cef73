/* A driver's or a user's bytes as one line of UTF-8 that cannot steer a terminal. */
#pragma once

struct printable {
    char text[1024];
};

/* Line ends and tabs become spaces; other controls and what is not UTF-8 become '?'. */
struct printable printable(const char *bytes);
