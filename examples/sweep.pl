#!/usr/bin/perl
# The front panel of a make-believe signal generator. It sets no colour and no font, so each theme shows its own.
use strict;
use warnings;
use Tk;
use Tk::BrowseEntry;
use Tk::ProgressBar;

my %sweep = (name => 'Filter test', wave => 'Sine', level => 60, steps => 200, scale => 'log', repeat => 1, done => 40);

my $mw = MainWindow->new(-title => 'Sweep');
my $body = $mw->Frame->pack(-padx => 8, -pady => 8);
$body->Label(-text => 'Name')->grid($body->Entry(-textvariable => \$sweep{name}), -sticky => 'ew');
$body->Label(-text => 'Wave')
    ->grid($body->BrowseEntry(-variable => \$sweep{wave}, -choices => [qw/Sine Square Ramp/], -width => 10), -sticky => 'ew');
$body->Label(-text => 'Steps')
    ->grid($body->Spinbox(-textvariable => \$sweep{steps}, -from => 10, -to => 1000, -width => 6), -sticky => 'ew');
$body->Scale(-label => 'Level', -variable => \$sweep{level}, -orient => 'horizontal')->grid('-', -sticky => 'ew');

my $choices = $body->Frame->grid('-');
$choices->Radiobutton(-text => ucfirst, -value => $_, -variable => \$sweep{scale})->pack(-side => 'left') for qw/log linear/;
$choices->Checkbutton(-text => 'Repeat', -variable => \$sweep{repeat})->pack(-side => 'left');

my $ranges = $body->Scrolled('Listbox', -scrollbars => 'e', -height => 3)->grid('-', -sticky => 'ew');
$ranges->insert('end', map { "$_ Hz to ${_}0 Hz" } 1, 10, 100, 1000, 10000);
$ranges->selectionSet(1);
$body->ProgressBar(-variable => \$sweep{done})->grid('-', -sticky => 'ew', -padx => 2, -pady => 6);

my $buttons = $body->Frame->grid('-', -sticky => 'e');
$buttons->Button(-text => 'Step', -default => 'active', -command => sub { $sweep{done} = ($sweep{done} + 10) % 110 })
    ->pack(-side => 'left');
$buttons->Button(-text => 'Quit', -command => [$mw, 'destroy'])->pack(-side => 'left');
MainLoop;
