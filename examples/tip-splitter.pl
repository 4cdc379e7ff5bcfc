#!/usr/bin/perl
# Splits a restaurant bill.
use strict;
use warnings;
use Tk;

my @TIPS = (0, 10, 15, 20);
my ($bill, $tip, $people) = ('84.50', 10, 2);

my $mw = MainWindow->new(-title => 'Tip splitter');
my $entry = $mw->Entry(-textvariable => \$bill, -justify => 'right')->pack(qw/-fill x -padx 8 -pady 8/);
$entry->bind('<KeyRelease>', \&show_share);

my $row = $mw->Frame->pack;
for my $percent (@TIPS) {
    $row->Radiobutton(-text => "$percent%", -value => $percent, -variable => \$tip, -command => \&show_share)
        ->pack(-side => 'left');
}
$mw->Scale(-label => 'People', -from => 1, -to => 12, -orient => 'horiz', -variable => \$people,
    -command => \&show_share)->pack(-fill => 'x');
my $answer = $mw->Label(-font => 'Helvetica 16 bold')->pack(-pady => 8);

sub share {
    my ($amount, $count) = @_;
    return $amount * (1 + $tip / 100) / $count;
}

sub show_share {
    # Anything but digits and cents is a slip of the finger.
    return $answer->configure(-text => '?') unless $bill =~ /^\d+(\.\d*)?\z/;
    $answer->configure(-text => sprintf('%.2f each', share($bill, $people)));
}

show_share();
MainLoop;
