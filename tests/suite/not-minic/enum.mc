enum colour { RED };
