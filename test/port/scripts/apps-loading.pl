# Modules that are loaded by name, by a function of another module.
use Test::More tests => 8;
use Module::Load;
use Tk;
use vars qw($declared);

sub save { open my $file, '>', $_[0] or die $!; print $file $_[1] }
unshift @INC, '.';
save('Plain.pm', 'package Plain::Base; sub name {"base"} package Plain::Middle; use base "Plain::Base";
    package Plain; use base "Plain::Middle"; 1');
save('Knob.pm', 'package Knob; use Tk; use base "Tk::Frame"; Construct Tk::Widget "Knob"; 1');
use_ok('Plain');
is(Plain->name, 'base');
load 'Knob';
is(ref MainWindow->new->Knob, 'Knob');

my $code = 'use strict; $declared = 3';
is(eval $code, 3);
eval bless({}, 'Some::Class') . '';
isnt($@, '');
like("\x{5d0}", qr/[\p{BidiClass:R}\p{BidiClass:AL}]/);
unlike('a', qr/\p{BidiClass:R}/);
SKIP: {
    skip 'not today', 1;
    fail;
}
