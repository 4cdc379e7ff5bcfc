use Tk;

my $mw = MainWindow->new;
my $bold  = 1;
my $slant = 'roman';
$mw->Checkbutton(-text => 'Bold', -variable => \$bold)
  ->pack(-anchor => 'w', -padx => 20, -pady => 4);
$mw->Checkbutton(
    -text     => 'Italic',
    -variable => \$slant,
    -onvalue  => 'italic',
    -offvalue => 'roman',
    -command  => sub { print "$slant\n" },
)->pack(-anchor => 'w', -padx => 20, -pady => 4);
MainLoop;
