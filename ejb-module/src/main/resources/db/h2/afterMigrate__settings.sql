-- H2 otherwise acknowledges commits that a crash loses, and gives up on a row lock after two seconds.
set write_delay 0;
set default_lock_timeout 10000;
set lock_timeout 10000;
