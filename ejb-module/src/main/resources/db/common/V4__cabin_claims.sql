-- Counts bookings, so that each one changes its cabin's row and a removal at the same time conflicts with it.
alter table cabin add column claims bigint default 0 not null;
