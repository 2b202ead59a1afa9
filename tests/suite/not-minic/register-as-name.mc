int register;
