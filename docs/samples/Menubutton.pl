use Tk;

my $mw = MainWindow->new;
$mw->Menubutton(
    -text      => 'File',
    -relief    => 'raised',
    -menuitems => [
        ['command', '~Open', -command => sub { print "open\n" }],
        '-',
        ['command', '~Quit', -command => [$mw, 'destroy']],
    ],
)->pack(-padx => 40, -pady => 8);
MainLoop;
