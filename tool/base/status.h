// Exit statuses. When several apply, the highest wins.
#ifndef SHADEGEN_BASE_STATUS_H
#define SHADEGEN_BASE_STATUS_H

typedef enum Status {
    STATUS_FINE = 0,
    STATUS_BAD_INPUT = 1,
    STATUS_BAD_CALL = 2,
    STATUS_MACHINE = 3,
} Status;

static inline Status status_worse(Status a, Status b) {
    return a > b ? a : b;
}

#endif
