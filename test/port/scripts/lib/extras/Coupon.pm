package Coupon;
sub worth { 5 }
1;
