int goto_, enums, typedefs, Union, automatic;
