-- Whether a job found that its work had been done before. Earlier releases said so only in its last step.
alter table job add column unchanged boolean not null default false;
update job set unchanged = true where status = 'SUCCEEDED' and step like 'Already imported%';
