-- Written by RecordFixture.
update "flyway_schema_history" set "checksum" = 946556648 where "version" = '1';
insert into account (code, name, currency, allow_negative, trading_enabled, frozen, balance, held, last_posted_at, version) values
  ('OLD-BANK', 'Bank', 'EUR', 'true', 'false', 'false', '-90071992547390.4300', '0.0000', '2026-12-21 06:11:06.733787+00', '5'),
  ('OLD-PURSE', 'Crew''s purse (Žofín)', 'EUR', 'false', 'true', 'false', '90071992547390.4300', '20.0000', '2026-12-21 06:11:06.733787+00', '7');
insert into transfer (id, kind, memo, reference, reversal_of, posted_at, posted_by) values
  ('1', 'TRANSFER', 'opening', NULL, NULL, '2026-12-21 06:11:06.000695+00', 'operator'),
  ('2', 'TRANSFER', NULL, NULL, NULL, '2026-12-21 06:11:06.24477+00', 'operator'),
  ('3', 'REVERSAL', 'Reversal of transfer 2', NULL, '2', '2026-12-21 06:11:06.380436+00', 'operator'),
  ('4', 'CAPTURE', NULL, NULL, NULL, '2026-12-21 06:11:06.733787+00', 'operator'),
  ('51', 'IMPORT', NULL, 'OLD-1', NULL, '2026-12-21 06:11:06.508845+00', 'operator');
insert into entry (transfer_id, line, account, counterparty, currency, amount, balance_after, posted_at) values
  ('1', '0', 'OLD-PURSE', 'OLD-BANK', 'EUR', '90071992547409.9300', '90071992547409.9300', '2026-12-21 06:11:06.000695+00'),
  ('1', '1', 'OLD-BANK', 'OLD-PURSE', 'EUR', '-90071992547409.9300', '-90071992547409.9300', '2026-12-21 06:11:06.000695+00'),
  ('2', '0', 'OLD-BANK', 'OLD-PURSE', 'EUR', '0.0100', '-90071992547409.9200', '2026-12-21 06:11:06.24477+00'),
  ('2', '1', 'OLD-PURSE', 'OLD-BANK', 'EUR', '-0.0100', '90071992547409.9200', '2026-12-21 06:11:06.24477+00'),
  ('3', '0', 'OLD-PURSE', 'OLD-BANK', 'EUR', '0.0100', '90071992547409.9300', '2026-12-21 06:11:06.380436+00'),
  ('3', '1', 'OLD-BANK', 'OLD-PURSE', 'EUR', '-0.0100', '-90071992547409.9300', '2026-12-21 06:11:06.380436+00'),
  ('4', '0', 'OLD-BANK', 'OLD-PURSE', 'EUR', '12.5000', '-90071992547390.4300', '2026-12-21 06:11:06.733787+00'),
  ('4', '1', 'OLD-PURSE', 'OLD-BANK', 'EUR', '-12.5000', '90071992547390.4300', '2026-12-21 06:11:06.733787+00'),
  ('51', '0', 'OLD-BANK', 'OLD-PURSE', 'EUR', '7.0000', '-90071992547402.9300', '2026-12-21 06:11:06.508845+00'),
  ('51', '1', 'OLD-PURSE', 'OLD-BANK', 'EUR', '-7.0000', '90071992547402.9300', '2026-12-21 06:11:06.508845+00');
insert into hold (id, payer, payee, currency, amount, captured, memo, state, placed_at, expires_at, closed_at, transfer_id, version) values
  ('1', 'OLD-PURSE', 'OLD-BANK', 'EUR', '20.0000', NULL, NULL, 'OPEN', '2026-12-21 06:11:06.604868+00', NULL, NULL, NULL, '0'),
  ('2', 'OLD-PURSE', 'OLD-BANK', 'EUR', '30.0000', '12.5000', NULL, 'CAPTURED', '2026-12-21 06:11:06.665412+00', NULL, '2026-12-21 06:11:06.733787+00', '4', '1');
insert into answer (user_name, request_key, fingerprint, refusal, body) values
  ('operator', 'OLD-0', '70f611acc4ab0933f894eb0cf85a950fd08f516f12b7c887d2a3045111d6eed0', NULL, '{"id":1,"kind":"TRANSFER","legs":[{"from":"OLD-BANK","to":"OLD-PURSE","amount":"90071992547409.93","currency":"EUR"}],"memo":"opening","reference":null,"postedAt":"2026-12-21T06:11:06.000695Z","postedBy":"operator","reversalOf":null,"reversedBy":null}'),
  ('operator', 'OLD-1', '0741ec0ff39dd6c0343a0bcafa72c46aef1ac45c9f2f46c5026421c99d180747', 'insufficient-funds', 'Account OLD-PURSE has 90071992547409.93 EUR available but needs 90071992547409.94 EUR.'),
  ('operator', 'OLD-2', '2577e1e4cdcc89290968c8177044761638745ce168b0e5af46318ebc95dd750e', NULL, '{"id":2,"kind":"TRANSFER","legs":[{"from":"OLD-PURSE","to":"OLD-BANK","amount":"0.01","currency":"EUR"}],"memo":null,"reference":null,"postedAt":"2026-12-21T06:11:06.244770Z","postedBy":"operator","reversalOf":null,"reversedBy":null}'),
  ('operator', 'OLD-3', '0d039e6126a272bb3d5669ffb898fc93f5afd484d3dac264520d1e0117b3e3b4', NULL, '{"id":3,"kind":"REVERSAL","legs":[{"from":"OLD-BANK","to":"OLD-PURSE","amount":"0.01","currency":"EUR"}],"memo":"Reversal of transfer 2","reference":null,"postedAt":"2026-12-21T06:11:06.380436Z","postedBy":"operator","reversalOf":2,"reversedBy":null}'),
  ('operator', 'OLD-4', '92bbf8e3dc54f1c602c71ae83c16ca4b6b741737107cafa2866f48a9e1a67238', NULL, '{"id":1,"state":"OPEN","from":"OLD-PURSE","to":"OLD-BANK","amount":"20.00","currency":"EUR","captured":null,"transferId":null,"memo":null,"placedAt":"2026-12-21T06:11:06.604868Z","expiresAt":null}'),
  ('operator', 'OLD-5', '3ceeeed1fd87bff804f63e7a1e3dadb3c654ffa3709962af89dca23fe7d31296', NULL, '{"id":2,"state":"OPEN","from":"OLD-PURSE","to":"OLD-BANK","amount":"30.00","currency":"EUR","captured":null,"transferId":null,"memo":null,"placedAt":"2026-12-21T06:11:06.665412Z","expiresAt":null}'),
  ('operator', 'OLD-6', 'bf1e8078f89d88a3fb8639facd9e6a864b44ac65564166df342b666b5ad9dbf4', NULL, '{"id":2,"state":"CAPTURED","from":"OLD-PURSE","to":"OLD-BANK","amount":"30.00","currency":"EUR","captured":"12.50","transferId":4,"memo":null,"placedAt":"2026-12-21T06:11:06.665412Z","expiresAt":null}');
insert into audit_record (id, recorded_at, user_name, action, outcome, reason, detail) values
  ('1', '2026-12-21 06:11:05.446508+00', 'operator', 'open-account', 'DONE', NULL, 'Open OLD-BANK in EUR with overdraft'),
  ('2', '2026-12-21 06:11:05.691082+00', 'operator', 'open-account', 'DONE', NULL, 'Open OLD-PURSE in EUR'),
  ('3', '2026-12-21 06:11:06.178309+00', 'operator', 'transfer', 'REFUSED', 'insufficient-funds', 'insufficient-funds: Account OLD-PURSE has 90071992547409.93 EUR available but needs 90071992547409.94 EUR. (Transfer 90071992547409.94 from OLD-PURSE to OLD-BANK)'),
  ('4', '2026-12-21 06:11:06.531872+00', 'operator', 'import', 'DONE', NULL, 'Import of 1 rows of transfers');
insert into audit_account (audit_id, account) values
  ('1', 'OLD-BANK'),
  ('2', 'OLD-PURSE'),
  ('3', 'OLD-BANK'),
  ('3', 'OLD-PURSE');
alter sequence transfer_ids restart with 101;
alter table audit_record alter column id restart with 5;
alter table hold alter column id restart with 3;
alter table reconciliation_run alter column id restart with 1;
